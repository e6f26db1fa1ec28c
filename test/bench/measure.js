/** The middle of some numbers. */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/**
 * Runs the sides in turn, starting with another one each round, and gives each one's median in
 * milliseconds. A side returns text, which is read so that it cannot be left unbuilt.
 */
export function race(sides, { rounds = 31, warmUp = 8 } = {}) {
  const names = Object.keys(sides);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round + warmUp) % names.length];
      const start = performance.now();
      const output = sides[name](round + warmUp);
      if (!Buffer.byteLength(output)) throw new Error(`${name} gave no output`);
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]));
}

/** Prints one row of the report. */
export function report(work, ours, peer, theirs, unit = 'ms') {
  const ratio = ours / theirs;
  const figures = `${ours.toFixed(2)} / ${theirs.toFixed(2)} ${unit}`;
  console.log(`| ${work} | ${peer} | ${figures} | ${ratio.toFixed(2)} |`);
}
