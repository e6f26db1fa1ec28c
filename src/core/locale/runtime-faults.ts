// Evens out what Intl prints, so that every runtime shows the same, right text. Formats, names, parts,
// ranges and both inline scripts all pass Intl's text through here.

/** Replaces narrow and thin spaces with plain ones, because runtimes disagree on where those go. */
export function normalizeSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}

/**
 * Faults in the runtime's locale data, by language. Each pattern matches only the wrong text, and never
 * the right one.
 */
const FAULTS: Record<string, [wrong: RegExp, right: string][]> = {
  // CLDR 48 has English day periods in Korean, so Node 20 prints "PM 3:30".
  ko: [
    [/\bAM\b/g, '오전'],
    [/\bPM\b/g, '오후'],
  ],
  // CLDR 48 adds the count to Hebrew's words for one and two: "two hours ago (2)".
  he: [[/ \(\p{Nd}\)$/u, '']],
  // The Persian calendar in Persian has CLDR's root patterns, "y MMMM d, EEEE" and "y MMMM".
  fa: [
    [/(\p{Nd}+) (\p{L}+) (\p{Nd}+), ([\p{L}\u200c]+)/gu, '$4 $3 $2 $1'],
    [/^(\p{Nd}{4}) (\p{L}+)$/u, '$2 $1'],
  ],
};

/** Returns a date or a relative time from Intl with plain spaces, and without any known fault. */
export function normalizeIntlText(text: string, tag: string): string {
  // The inline scripts pass a tag with options after it, such as "ko timeStyle=short".
  const language = /^(ko|he|fa)\b/.exec(tag)?.[0];
  let result = normalizeSpaces(text);
  if (language) for (const fault of FAULTS[language]!) result = result.replace(...fault);
  return result;
}
