import { ARRANGEMENTS, type Fields, type Layouts } from './layouts.js';

/** The fields of the first arrangement of layouts that covers the whole text. */
export function matchLayouts(text: string): Fields | undefined {
  for (const parts of ARRANGEMENTS) {
    const fields = matchParts(text, 0, parts);
    if (fields) return fields;
  }
}

function matchParts(
  text: string,
  start: number,
  [part, ...rest]: readonly Layouts[],
): Fields | undefined {
  if (!part) return start === text.length ? {} : undefined;
  for (const layout of part) {
    layout.lastIndex = start;
    const match = layout.exec(text);
    const fields = match && matchParts(text, layout.lastIndex, rest);
    if (!fields) continue;
    // A group that took no part in the match is there too, and must not hide a later part's.
    for (const [name, text] of Object.entries(match.groups ?? {}))
      fields[name as keyof Fields] ??= text;
    return fields;
  }
}
