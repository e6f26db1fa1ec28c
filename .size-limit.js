// Each limit is the present size with a little room, so that growth is a decision.
const LIMITS = {
  '{ DateProvider, FormattedDate, RelativeTime, Ordinal }': '23.3 kB',
  '{ DateProvider, FormattedDate }': '19 kB',
  '*': '30.3 kB',
};

export default Object.entries(LIMITS).map(([names, limit]) => ({
  name: names,
  path: 'dist/index.js',
  import: names,
  ignore: ['react', 'react/jsx-runtime'],
  gzip: true,
  limit,
}));
