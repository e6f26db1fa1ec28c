// Compares the built package with I18n.l on a collection of Rails locale files. Needs Ruby.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createFormatter } from 'react-dateline/core';
import { fromRailsLocale } from 'react-dateline/rails';

const file = process.argv[2];
if (!file) throw new Error('Name a JSON file that maps locale tags to Rails locale data.');

const script = `${import.meta.dirname}/ruby/localize.rb`;
const rows = JSON.parse(execFileSync('ruby', [script, file], { maxBuffer: 1e8 }));
const formatter = createFormatter({
  timeZone: 'America/New_York',
  locales: fromRailsLocale(JSON.parse(readFileSync(file, 'utf8'))),
  onError(error) {
    throw error;
  },
});

let failed = 0;
for (const [locale, kind, name, value, expected] of rows) {
  const text = formatter[kind === 'date' ? 'date' : 'dateTime'](value, name, { locale });
  if (text === expected) continue;
  failed++;
  console.error(`${locale} ${kind} ${name}: "${text}", but I18n.l gives "${expected}"`);
}
console.log(`I18n.l in ${new Set(rows.map(([locale]) => locale)).size} locales`);
console.log(`${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed || !rows.length ? 1 : 0;
