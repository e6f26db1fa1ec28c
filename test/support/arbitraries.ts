import fc from 'fast-check';

/** A fixed seed, so that a failure can be repeated. */
export const check = (property, numRuns = 500) => fc.assert(property, { seed: 20131103, numRuns });

export const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));

// Drawn evenly: fast-check's usual bias would crowd the values around 1970.
export const instantsBetween = (from, to) =>
  fc.noBias(fc.integer({ min: Date.parse(`${from}-01-01`), max: Date.parse(`${to}-01-01`) }));
