import { pad } from '../../base/digits.js';
import { invalidFormat } from '../../base/errors.js';
import { isText } from '../../base/guards.js';
import { MAX_OPTION_LENGTH } from '../../settings/options.js';

/** A directive taken apart: `%<flags><width><modifier><conversion>`. */
export interface Directive {
  source: string;
  flags: string;
  /** It is 0 if the directive has no width. */
  width: number;
  /** The number of colons in `%:z`. */
  colons: number;
  conversion: string;
}

/** A pattern is a list of these: literal text and directives. */
export type Token = string | Directive;

/** Directives that stand for a pattern. They show whatever that shows. */
export const COMBINATIONS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  x: '%D',
  F: '%Y-%m-%d',
  v: '%e-%^b-%4Y',
  T: '%H:%M:%S',
  X: '%T',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  '+': '%a %b %e %T %Z %Y',
};

const MAX_WIDTH = 256;

// E and O are allowed before certain conversions only, and change nothing, as in Ruby.
const DIRECTIVE = /(%([-_0^#]*)(\d*)(?:(:{1,3})(?=z)|E(?=[cCxXyY])|O(?=[deHkIlmMSuUVwWy]))?([^]))/;

export function checkPattern(pattern: unknown): void {
  if (!isText(pattern) || pattern.length > MAX_OPTION_LENGTH) {
    throw invalidFormat(pattern, 'is not a pattern. Give text of at most 1,024 characters.');
  }
}

/** Splits a pattern into its text and its directives. */
export function parsePattern(pattern: string): Token[] {
  checkPattern(pattern);
  // `split` returns literal text, then the five groups of a directive, and so on.
  const pieces = pattern.split(DIRECTIVE);
  const tokens: Token[] = [];
  while (pieces.length) {
    const groups = pieces.splice(0, 6);
    const [text, source, flags = '', width = '', colons = '', conversion = ''] = groups;
    if (+width > MAX_WIDTH) {
      throw invalidFormat(pattern, 'has a field too wide. Use a width up to 256.');
    }
    if (text) tokens.push(text);
    if (source) tokens.push({ source, flags, width: +width, colons: colons.length, conversion });
  }
  return tokens;
}

/**
 * Returns the padding that a directive's flags ask for. Of `-`, `_` and `0`, the last one decides.
 */
export function paddingOf({ flags }: Directive): string | undefined {
  return { _: ' ', 0: '0' }[flags.replace(/[#^]/g, '').slice(-1)];
}

/** Returns a function that pads numbers as a directive's flags and width say. */
export function numberPadder(
  directive: Directive,
  defaultWidth: number,
  defaultPadding?: string,
): (number: number) => string {
  if (directive.flags.includes('-')) return String;
  const isBlank = (paddingOf(directive) ?? defaultPadding) === ' ';
  return (number) => {
    // A year keeps four digits beside its minus sign.
    const size = directive.width || defaultWidth + +(number < 0 && defaultWidth === 4);
    return isBlank ? `${number}`.padStart(size) : pad(number, size);
  };
}

/** Returns how many digits `%L` or `%N` prints. */
export function fractionDigitsOf({ conversion, width }: Directive): number {
  return width || (conversion === 'L' ? 3 : 9);
}
