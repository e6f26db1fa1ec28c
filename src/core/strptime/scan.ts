import { errorAbout, quote } from '../base/errors.js';
import { type NameList, namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { namesIn, type ResolvedLocale } from '../settings/resolve-locale.js';
import { CHARACTERS, COMBINATIONS, NAMES } from '../strftime/directives.js';
import { type Directive, parsePattern } from '../strftime/syntax.js';

/** The text found for each directive. A name is given as its place in its list. */
export type Found = Partial<Record<string, string>>;

/** Directives that read the same field as another. */
const SAME_AS: Found = {
  e: 'd',
  o: 'd',
  k: 'H',
  l: 'I',
  L: 'N',
  Z: 'z',
  P: 'p',
  h: 'B',
  b: 'B',
  a: 'A',
};

const RANGES: Record<string, [min: number, max: number]> = {
  y: [0, 99],
  g: [0, 99],
  m: [1, 12],
  d: [1, 31],
  j: [1, 366],
  H: [0, 24],
  I: [1, 12],
  M: [0, 59],
  S: [0, 60],
  u: [1, 7],
  w: [0, 6],
  V: [1, 53],
  U: [0, 53],
  W: [0, 53],
};

/** Digits in numbers of any length, when another number follows with nothing between. */
const DIGITS_WHEN_PACKED: Record<string, number> = { Y: 4, G: 4, C: 2, N: 9, L: 3, s: 99, Q: 99 };

const ZONE = /^(?:(?:gmt|utc)?[+-]\d\d?(?::?\d\d){0,2}|[a-z]+ [a-z]+ time|[a-z]{1,5}\b)/i;

function expand(pattern: string): (string | Directive)[] {
  return parsePattern(pattern).flatMap((part) => {
    if (typeof part === 'string') return part.match(/\s+|\S+/g)!;
    const combination = COMBINATIONS[part.conversion];
    return combination ? expand(combination) : (CHARACTERS[part.conversion] ?? part);
  });
}

function isNumeric(part: string | Directive = ''): boolean {
  if (typeof part === 'string') return /^\d/.test(part);
  const field = SAME_AS[part.conversion] ?? part.conversion;
  return field in RANGES || field in DIGITS_WHEN_PACKED;
}

/** The longest name that starts the text: long or short, the language's, or else English. */
function matchName(
  text: string,
  field: string,
  locale: ResolvedLocale,
): [name: string, index: number] {
  const lists: NameList[] =
    field === 'B'
      ? ['months', 'shortMonths']
      : field === 'A'
        ? ['weekdays', 'shortWeekdays']
        : ['dayPeriods'];
  const candidates = lists.flatMap((list) =>
    (field === 'B' ? (['alone', 'inDate', 'afterDay'] as const) : [undefined]).map((form) =>
      namesIn(locale, list, form),
    ),
  );
  if (field === 'p') candidates.push(['a.m.', 'p.m.']);
  let best: [string, number] = ['', -1];
  for (const names of [...candidates, ...lists.map((list) => namesOf(DEFAULT_LOCALE, list))]) {
    names.forEach((name, index) => {
      const start = text.slice(0, name.length);
      const matches = [locale.tag, DEFAULT_LOCALE].some(
        (tag) => start.toLocaleUpperCase(tag) === name.toLocaleUpperCase(tag),
      );
      if (matches && name.length > best[0].length) best = [name, index];
    });
  }
  return best;
}

/** Matches text against a pattern, from its start to its end. */
export function scan(text: string, pattern: string, locale: ResolvedLocale): Found {
  const found: Found = {};
  let rest = text;

  /** Moves past a match, or throws if there is none. */
  function take(match: string | false | undefined, expected: string): string {
    if (typeof match !== 'string') {
      const position = text.length - rest.length;
      throw errorAbout(
        'invalid-value',
        text,
        `does not match ${quote(pattern)}: expected ${expected} at position ${position}. Correct the text or the pattern.`,
      );
    }
    rest = rest.slice(match.length);
    return match;
  }

  expand(pattern).forEach((part, index, parts) => {
    if (typeof part === 'string') {
      if (part.trim()) take(rest.startsWith(part) && part, quote(part));
      else rest = rest.trimStart();
      return;
    }
    const { conversion, source, width } = part;
    const field = SAME_AS[conversion] ?? conversion;
    const range = RANGES[field];
    if (NAMES[conversion]) {
      rest = rest.trimStart();
      const [name, place] = matchName(rest, field, locale);
      take(place >= 0 && name, `a name (${source})`);
      found[field] = `${place}`;
    } else if (field === 'z') {
      const zone = take(ZONE.exec((rest = rest.trimStart()))?.[0], `a zone or offset (${source})`);
      // Beside an offset, a name adds nothing.
      if (!/\d/.test(found.z ?? '')) found.z = zone;
    } else if (range) {
      const [min, max] = range;
      rest = rest.trimStart();
      const digits = /^\d+/.exec(rest)?.[0].slice(0, width || `${max}`.length);
      found[field] = take(
        +digits! >= min && +digits! <= max && digits,
        `${min} to ${max} (${source})`,
      );
      if (conversion === 'o') rest = rest.replace(/^(st|nd|rd|th|er|[.日일](?!\d))/i, '');
    } else if (DIGITS_WHEN_PACKED[conversion]) {
      const most = isNumeric(parts[index + 1]) ? width || DIGITS_WHEN_PACKED[conversion] : '';
      const number = new RegExp(`^${field === 'N' ? '' : ' *[+-]?'}\\d{1,${most}}`);
      found[field] = take(number.exec(rest)?.[0], `a number (${source})`);
    } else take(rest.startsWith(source) && source, quote(source));
  });
  take(!rest.trim() && rest, 'the end of the text');
  return found;
}
