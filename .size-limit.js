import { keepOnly } from 'react-dateline/build';
import { BUNDLES } from './test/bench/bundles.js';

export default BUNDLES.map(({ entry, names, parts, limit }) => ({
  name: [entry, names, parts && `keepOnly([${parts}])`].filter(Boolean).join(', '),
  path: entry ? 'dist/mini/index.js' : 'dist/index.js',
  import: names,
  ignore: ['react', 'react/jsx-runtime'],
  gzip: true,
  limit: `${limit} kB`,
  modifyEsbuildConfig: (config) => ({ ...config, define: parts ? keepOnly(parts) : {} }),
}));
