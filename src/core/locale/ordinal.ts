import { errorAbout } from '../base/errors.js';
import { evenSpaces, getIntl } from './intl.js';
import { languageOf } from './tag.js';

/**
 * The gender of the thing that an ordinal counts.
 *
 * @example
 * const gender: Gender = 'feminine'; // 1re in French
 */
export type Gender = 'masculine' | 'feminine';

/** Gives a template in which # stands for the number. */
type Rule = (count: number, feminine: boolean) => string;

/** The last digit, or 0 in the teens, which follow no digit's rule. */
function lastDigit(count: number): number {
  return count % 100 > 10 && count % 100 < 20 ? 0 : count % 10;
}

// CLDR's digit ordinals, which Intl does not offer.
const RULES: [languages: RegExp, Rule][] = [
  [/^en$/, (n) => ['#st', '#nd', '#rd'][lastDigit(n) - 1] ?? '#th'],
  [/^fr$/, (n, feminine) => (n !== 1 ? '#e' : feminine ? '#re' : '#er')],
  [/^(bs|cs|da|de|et|fi|h[ru]|is|lv|n[bno]|pl|s[klr]|tr)$/, () => '#.'],
  [/^es$/, (_, feminine) => (feminine ? '#.ª' : '#.º')],
  [/^(it|pt)$/, (_, feminine) => (feminine ? '#ª' : '#º')],
  [/^ca$/, (n, feminine) => `#${feminine ? 'a' : ('rnrt'[lastDigit(n) - 1] ?? 'è')}`],
  [/^nl$/, () => '#e'],
  [/^sv$/, (n) => ['#:a', '#:a'][lastDigit(n) - 1] ?? '#:e'],
  [/^ga$/, () => '#ú'],
  [/^ru$/, (_, feminine) => (feminine ? '#-я' : '#-й')],
  [/^hi$/, (n) => ({ 0: '#', 1: '#ला', 2: '#रा', 3: '#रा', 4: '#था', 6: '#ठा' })[n] ?? '#वाँ'],
  [/^th$/, () => 'ที่\u00a0#'],
  [/^vi$/, () => 'thứ #'],
  [/^id$/, () => 'ke-#'],
  [/^(ja|zh)$/, () => '第#'],
  [/^ko$/, () => '#번째'],
];

function template(count: number, language: string, feminine: boolean = false): string {
  return RULES.find(([languages]) => languages.test(language))?.[1](count, feminine) ?? '#';
}

export function printOrdinal(input: unknown, tag: string, gender?: Gender): string {
  const count = typeof input !== 'object' && /^-?\d+$/.test(String(input)) ? Number(input) : NaN;
  if (!Number.isSafeInteger(count)) {
    throw errorAbout('invalid-value', input, 'has no ordinal. Give a whole number, such as 22.');
  }
  const digits = evenSpaces(getIntl('NumberFormat', tag).format(count || 0));
  return template(Math.abs(count), languageOf(tag), gender === 'feminine').replace('#', digits);
}

/** The day of the month as a language writes it in a date, which is often not its ordinal. */
export function printDayOfMonth(day: number, tag: string): string {
  const language = languageOf(tag);
  const ordinal = template(day, language);
  const isOrdinal =
    language === 'en' ||
    (language === 'fr' && day === 1) ||
    (ordinal === '#.' && !/pl|tr/.test(language));
  if (isOrdinal) return ordinal.replace('#', `${day}`);
  return day + ({ ja: '日', zh: '日', ko: '일' }[language] ?? '');
}
