// Patterns for a length of time, in strftime's syntax: "%-Mm %Ss" prints "1m 05s".

import { cached } from '../base/cache.js';
import { SECOND } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import {
  COMBINATIONS,
  type Directive,
  fractionDigitsOf,
  numberPadder,
  paddingOf,
  parsePattern,
  type Token,
} from '../format/strftime/syntax.js';
import type { OptionCheck } from '../settings/options.js';
import type { FixedUnit } from '../types/duration-options.js';
import { balance, fixedLength, UNITS } from '../value/duration/units.js';

export interface LengthPattern {
  /** The units that the length is rounded into, largest first. */
  units: FixedUnit[];
  /** The decimals of a second that the pattern shows. */
  fractionDigits: number;
  print: (milliseconds: number, isNegative: boolean) => string;
}

const FIELDS: Record<string, FixedUnit> = { d: 'day', H: 'hour', M: 'minute', S: 'second' };

function isDirective(token: Token): token is Directive {
  return !isText(token);
}

/** Returns the directives among some tokens, with `%T` and `%R` expanded. */
function directivesIn(tokens: Token[]): Directive[] {
  return tokens.filter(isDirective).flatMap((directive) => {
    const inner = tokensWithin(directive);
    return inner ? directivesIn(inner) : directive;
  });
}

function tokensWithin({ conversion }: Directive): Token[] | undefined {
  return /[TR]/.test(conversion) ? parsePattern(COMBINATIONS[conversion]!) : undefined;
}

export const checkLengthPattern: OptionCheck = (format) => {
  const choices = 'Use %d, %H, %M, %S, %T, %R, %L, %N, %Q and %%.';
  try {
    const directives = directivesIn(parsePattern(format as string));
    const stray = directives.find(({ conversion }) => !/[dHMSLNQ%]/.test(conversion));
    if (stray) return `has ${stray.source}, which is no part of a duration. ${choices}`;
    if (directives.some(({ conversion }) => conversion !== '%')) return;
  } catch {
    // The format is not a string, or it is over the limits for any pattern.
  }
  return `is not a pattern for a duration. ${choices}`;
};

const patterns = new Map<string, LengthPattern>();

/** Compiles a pattern that has passed `checkLengthPattern`. */
export function compileLengthPattern(pattern: string): LengthPattern {
  return cached(patterns, pattern, compileUncached, 200);
}

function compileUncached(pattern: string): LengthPattern {
  const tokens = parsePattern(pattern);
  const directives = directivesIn(tokens);
  const fields = Object.values(FIELDS).filter((unit) =>
    directives.some(({ conversion }) => FIELDS[conversion] === unit),
  );
  const digitsOf = (directive: Directive): number =>
    directive.conversion === 'Q'
      ? 3
      : /[LN]/.test(directive.conversion)
        ? fractionDigitsOf(directive)
        : 0;
  const fractionDigits = Math.min(Math.max(...directives.map(digitsOf)), 9);

  function print(milliseconds: number, isNegative: boolean): string {
    const counts = balance(milliseconds, fields);
    // If the pattern has no %S, then %L and %N also show the whole seconds.
    const rest = milliseconds - fixedLength(counts);
    let needsSign = isNegative;

    function printNumber(directive: Directive): string {
      const { conversion } = directive;
      if (conversion === 'Q') return numberPadder(directive, 1)(Math.floor(milliseconds + 1e-7));
      const unit = FIELDS[conversion];
      if (unit) return numberPadder(directive, 2)(counts[UNITS.indexOf(unit)]!);
      const [seconds, fraction] = (rest / SECOND).toFixed(9).split('.');
      const digits = fractionDigitsOf(directive);
      return (seconds === '0' ? '' : seconds) + fraction!.padEnd(digits, '0').slice(0, digits);
    }

    function printToken(token: Token): string {
      if (!isDirective(token)) return token;
      if (token.conversion === '%') return '%';
      const inner = tokensWithin(token);
      // The sign is moved in front of any zeros that padding added.
      if (inner)
        return inner
          .map(printToken)
          .join('')
          .padStart(token.width, paddingOf(token))
          .replace(/^(0+)-/, '-$1');
      // The sign goes on the first number. %Q is the whole length, so it always has the sign too.
      const hasSign = needsSign || (isNegative && token.conversion === 'Q');
      needsSign &&= token.conversion === 'Q';
      return hasSign ? printNumber(token).replace(/\d/, '-$&') : printNumber(token);
    }
    return tokens.map(printToken).join('');
  }

  const units =
    fractionDigits && !fields.includes('second') ? [...fields, 'second' as const] : fields;
  return { units, fractionDigits, print };
}
