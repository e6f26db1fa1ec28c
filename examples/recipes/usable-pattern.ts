import { strftime } from 'react-dateline';

/** A date pattern must tell two days apart, and a time pattern two hours. */
const SAMPLES = {
  date: ['2026-11-20', '2026-11-21'],
  time: ['09:30', '10:30'],
} as const;

export type PatternKind = keyof typeof SAMPLES;

/** Returns false for "", for "dd.MM.yyyy", which is not strftime, and for a half-typed "%d.%". */
export function isUsablePattern(kind: PatternKind, pattern: string): boolean {
  const [first, second] = SAMPLES[kind];
  try {
    const text = strftime(first, pattern);
    // An unknown directive is printed as it was typed, with its percent sign.
    return text !== strftime(second, pattern) && !text.includes('%');
  } catch {
    // strftime throws if the pattern is too long, or if it asks a time of day for its date.
    return false;
  }
}
