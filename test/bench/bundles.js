const USUAL = '{ DateProvider, useFormatter, FormattedDate, RelativeTime }';
const MINI = 'react-dateline/mini';
const USUAL_MINI = 'DateProvider, FormattedDate, RelativeTime, useFormatter, relativeMethod';

/** The bundles that `npm run size` checks, each with its limit in kB. `parts` are given to keepOnly. */
export const BUNDLES = [
  { entry: MINI, names: '{ DateProvider, FormattedDate }', limit: 15 },
  { entry: MINI, names: `{ ${USUAL_MINI} }`, limit: 22 },
  { entry: MINI, names: `{ ${USUAL_MINI}, patterns }`, limit: 27.5 },
  { names: USUAL, limit: 46 },
  { names: USUAL, parts: ['relative', 'patterns'], limit: 27.6 },
  { names: USUAL, parts: ['relative'], limit: 22.2 },
  { names: '{ DateProvider, FormattedDate, RelativeTime, Ordinal }', limit: 30.4 },
];
