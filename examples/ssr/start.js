// Bundles the example and starts its server.
import { build } from 'esbuild';

const common = {
  absWorkingDir: import.meta.dirname,
  bundle: true,
  jsx: 'automatic',
  outdir: 'dist',
};
await build({ ...common, entryPoints: ['client.tsx'] });
await build({
  ...common,
  entryPoints: ['server.tsx'],
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
await import('./dist/server.js');
