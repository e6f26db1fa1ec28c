const USUAL = '{ DateProvider, useFormatter, FormattedDate, RelativeTime }';

/** The bundles that size-limit holds, in kB. `parts` are those that keepOnly is given. */
export const BUNDLES = [
  { names: '{ DateProvider, useFormatter }', parts: [], target: 13 },
  { names: USUAL, parts: ['relative'], target: 19.5, limit: 20.6 },
  { names: USUAL, parts: ['relative', 'patterns'], target: 24, limit: 25.8 },
  { names: '{ DateProvider, FormattedDate }', target: 21, limit: 23 },
  { names: '{ DateProvider, FormattedDate, RelativeTime, Ordinal }', target: 26, limit: 28.5 },
  { names: '{ DateProvider, useFormatter }', target: 35, limit: 38.4 },
  { names: '*', target: 43, limit: 48.1 },
].map((bundle) => ({ limit: bundle.target, ...bundle }));
