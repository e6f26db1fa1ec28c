import type { DatePart } from '../../types/formats.js';

export function literal(value: string): DatePart {
  return { type: 'literal', value };
}

export function textOfParts(parts: DatePart[]): string {
  return parts.map(({ value }) => value).join('');
}

/** The parts that make up one stretch of their text. */
export function sliceParts(parts: DatePart[], from: number, to: number = Infinity): DatePart[] {
  let at = 0;
  return parts.map(({ type, value }) => {
    const start = at;
    at += value.length;
    return { type, value: value.slice(Math.max(from - start, 0), Math.max(to - start, 0)) };
  });
}

/** As Intl gives them: none is empty, and no two literals are neighbours. */
export function normalizeParts(parts: DatePart[]): DatePart[] {
  const tidied: DatePart[] = [];
  for (const { type, value } of parts) {
    const last = tidied.at(-1);
    if (type === 'literal' && last?.type === type) last.value += value;
    else if (value) tidied.push({ type, value });
  }
  return tidied;
}
