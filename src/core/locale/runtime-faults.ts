// Evens out what Intl prints, so that every runtime shows the same, right text. Formats, names, parts,
// ranges and both inline scripts all pass Intl's text through here.

/** Replaces narrow and thin spaces with plain ones, because runtimes disagree on where those go. */
export function normalizeSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}

/**
 * Faults in the runtime's locale data. `format` matches the tag and the options that have the fault, and
 * `wrong` matches only the wrong text, since another runtime may print the right one.
 */
const FAULTS: [format: RegExp, wrong: RegExp, right: string][] = [
  // CLDR 48 has English day periods in Korean, so Node 20 prints "PM 3:30". "AM" is also the era of
  // three calendars, so it must stand alone or before the hour. It is still the era in a format that
  // has one, if the last hour cycle in the tag and the options has 24 hours.
  [/^ko(?!(?=.*era).*h2\d(?!.*h1\d))/, /AM(?= \S+[시:]|$)/g, '오전'],
  [/^ko/, /\bPM\b/g, '오후'],
  // CLDR 48 adds the count to Hebrew's relative words for one and two: "two hours ago (2)".
  [/^he\S*$/, / \(\p{Nd}\)$/u, ''],
  // The Persian calendar in Persian has CLDR's root patterns, "y MMMM d, EEEE" and "y MMMM". In the
  // second, only a time or a range can follow the month. Other calendars have their era there.
  [/^fa/, /(\S+) ([\p{L}\p{M}]+) (\p{Nd}+), ([\p{L}\u200c]+)/gu, '$4 $3 $2 $1'],
  [
    /^fa(?!.*\b(day|era)\b)(?=.*year).*month\W+long/,
    /^([\p{L}\u200c]+ )?(\S*\p{Nd}) ([\p{L}\p{M}]+)(?= ساعت| تا|،|$)/u,
    '$1$3 $2',
  ],
];

/**
 * Returns a date or a relative time from Intl with plain spaces, and without any known fault. The inline
 * scripts give the options after the tag, as in "ko timeStyle=short".
 */
export function normalizeIntlText(text: string, tag: string, options?: object): string {
  text = normalizeSpaces(text);
  if (!/^(ko|he|fa)\b/.test(tag)) return text;
  if (options) tag += ` ${JSON.stringify(options)}`;
  for (const [format, wrong, right] of FAULTS)
    if (format.test(tag)) text = text.replace(wrong, right);
  return text;
}
