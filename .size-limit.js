// Each limit is the present size with a little room, so that growth is a decision.
// docs/performance.md sets them beside their targets.
const LIMITS = {
  '{ DateProvider, FormattedDate }': '20.2 kB',
  '{ DateProvider, FormattedDate, RelativeTime, Ordinal }': '25.4 kB',
  '{ DateProvider, useFormatter }': '32.6 kB',
  '*': '40 kB',
};

export default Object.entries(LIMITS).map(([names, limit]) => ({
  name: names,
  path: 'dist/index.js',
  import: names,
  ignore: ['react', 'react/jsx-runtime'],
  gzip: true,
  limit,
}));
