const USUAL = '{ DateProvider, useFormatter, FormattedDate, RelativeTime }';

/** The bundles that size-limit holds, in kB. `parts` are those that keepOnly is given. */
export const BUNDLES = [
  { names: '{ DateProvider, useFormatter }', parts: [], target: 13 },
  { names: USUAL, parts: ['relative'], target: 19.5 },
  { names: USUAL, parts: ['relative', 'patterns'], target: 24, limit: 24.3 },
  { names: '{ DateProvider, FormattedDate }', target: 21, limit: 21.3 },
  { names: '{ DateProvider, FormattedDate, RelativeTime, Ordinal }', target: 26, limit: 26.5 },
  { names: '{ DateProvider, useFormatter }', target: 35 },
  { names: '*', target: 43 },
].map((bundle) => ({ limit: bundle.target, ...bundle }));
