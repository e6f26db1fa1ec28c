// Runs CLDR's own rules for digit ordinals, in the small part of their syntax that these use.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

const folder = new URL('../../../node_modules/cldr-rbnf/rbnf/', import.meta.url);
const languages = readdirSync(folder)
  .filter((file) => file.endsWith('.json') && file !== 'und.json')
  .map((file) => [
    file.slice(0, -5),
    JSON.parse(readFileSync(new URL(file, folder))).rbnf.rbnf?.OrdinalRules,
  ])
  .filter(([, sets]) => sets);

function apply(tag, sets, name, n) {
  const [base, rule] = sets[name].findLast(([from]) => +from <= n);
  const divisor = 10 ** (base.length - 1);
  return rule
    .replace(/^'|;$/g, '')
    .replace(/\$\(ordinal,(.+)\)\$/, (_, forms) => {
      const category = new Intl.PluralRules(tag, { type: 'ordinal' }).select(n);
      return (new RegExp(`${category}{(.*?)}`).exec(forms) ?? /other{(.*?)}/.exec(forms))[1];
    })
    .replace(/=([^=]+)=|→([^→]*)→/g, (_, same, rest) => {
      if (same?.startsWith('#')) return n.toLocaleString(tag);
      return same ? apply(tag, sets, same, n) : apply(tag, sets, rest || name, n % divisor);
    });
}

const numbers = Array.from({ length: 201 }, (_, n) => n);

test('CLDR has rules to check', () => expect(languages.length).toBeGreaterThan(35));

test.each(languages)('%s follows CLDR from 0 to 200', (locale, sets) => {
  for (const gender of ['masculine', 'feminine']) {
    // Swedish has a masculine form, 1:e, but CLDR's default is the common one.
    const name =
      locale !== 'sv' && sets[`%digits-ordinal-${gender}`]
        ? `%digits-ordinal-${gender}`
        : '%digits-ordinal';
    const { ordinal } = strict({ locale });
    expect(numbers.map((n) => ordinal(n, { gender }))).toEqual(
      numbers.map((n) => apply(locale, sets, name, n)),
    );
  }
});
