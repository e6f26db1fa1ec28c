import type { DatePart } from '../../types/formats.js';

export function literal(value: string): DatePart {
  return { type: 'literal', value };
}

export function textOfParts(parts: DatePart[]): string {
  return parts.map(({ value }) => value).join('');
}

/** Slices a list of parts as `String#slice` would slice their text. */
export function sliceParts(parts: DatePart[], from: number, to: number = Infinity): DatePart[] {
  let at = 0;
  return parts.map(({ type, value }) => {
    const start = at;
    at += value.length;
    return { type, value: value.slice(Math.max(from - start, 0), Math.max(to - start, 0)) };
  });
}

/** Drops empty parts and merges neighbouring literals, as Intl does. */
export function normalizeParts(parts: DatePart[]): DatePart[] {
  const tidied: DatePart[] = [];
  for (const { type, value } of parts) {
    const last = tidied.at(-1);
    if (type === 'literal' && last?.type === type) last.value += value;
    else if (value) tidied.push({ type, value });
  }
  return tidied;
}
