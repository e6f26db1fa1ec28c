// Runs the Ruby side of docs/rails.md. The docs tests run the other side, to the same results.
import { execFileSync } from 'node:child_process';
import { readBlocks } from '../docs/manual.js';

const blocks = readBlocks('docs/rails.md');
const inLanguage = (name) =>
  blocks
    .filter(({ language }) => language === name)
    .map(({ code }) => code)
    .join('');

const RESULT = /^(.+) # → (.+)$/gm;
const script = `
require 'active_support/all'
require 'yaml'
I18n.enforce_available_locales = false
YAML.safe_load(DATA.read).each { |tag, data| I18n.backend.store_translations(tag, data) }
${inLanguage('ruby').replace(RESULT, 'puts(($1))')}
__END__
${inLanguage('yaml')}`;
const printed = execFileSync('ruby', ['-E', 'UTF-8'], {
  input: `# encoding: utf-8${script}`,
  encoding: 'utf8',
}).split('\n');

const rows = [...inLanguage('ruby').matchAll(RESULT)];
let failed = 0;
for (const [index, [, code, result]] of rows.entries()) {
  if (printed[index] === JSON.parse(result)) continue;
  failed++;
  console.error(`${code} gives "${printed[index]}", but the page says ${result}`);
}
console.log(`${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed || !rows.length ? 1 : 0;
