import { keepOnly } from 'react-dateline/build';
import { BUNDLES } from './test/bench/bundles.js';

export default BUNDLES.map(({ names, parts, limit }) => ({
  name: parts ? `${names}, keepOnly([${parts}])` : names,
  path: 'dist/index.js',
  import: names,
  ignore: ['react', 'react/jsx-runtime'],
  gzip: true,
  limit: `${limit} kB`,
  modifyEsbuildConfig: (config) => ({ ...config, define: parts ? keepOnly(parts) : {} }),
}));
