// Reads the code and the tables of results out of the manual. CONTRIBUTING.md explains the notation.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
  'stories/introduction.mdx',
];

export const readPage = (page) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

const BLOCK = /(?:<!-- from (\S+) -->\s+|^\*\*`(\S+)`\*\*\s+)?^```(\w+)\n([^]*?)^```$/gm;
const ROWS = /^<!-- (ruby )?rows: (.+) → \$(\d) -->$/gm;

/** The code spans in each cell of the first table in some text. */
function readTable(text) {
  const rows = /(^\|.*\n)+/m.exec(text)[0].trim().split('\n').slice(2);
  return rows.map((row) =>
    row.split('|').map((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, span]) => span)),
  );
}

/** One line of code for each example in a table, with its result in a comment. */
function linesFor(table, template, resultColumn, end) {
  const column = /\$(\d)/.exec(template)[1];
  return table.flatMap((cells) =>
    cells[column].map((input, index) => {
      const result = cells[resultColumn][index] ?? cells[resultColumn][0];
      const code = template.replace(`$${column}`, () => input);
      return `${code}${end} → ${JSON.stringify(result.replaceAll('␣', ' '))}\n`;
    }),
  );
}

/** A page's code blocks. The rows of a table join the last block of their language before it. */
export function readBlocks(page) {
  const text = readPage(page);
  const blocks = [...text.matchAll(BLOCK)].map(
    ({ index, 1: from, 2: file, 3: language, 4: code }) => ({
      name: `${page}:${text.slice(0, index).split('\n').length}`,
      language: language === 'tsx' ? 'ts' : language,
      index,
      section: text
        .slice(0, index)
        .match(/(?<=^## ).+/gm)
        ?.at(-1),
      from,
      file,
      code,
    }),
  );
  for (const { index, 1: isRuby, 2: template, 3: resultColumn } of text.matchAll(ROWS)) {
    const language = isRuby ? 'ruby' : 'ts';
    const block = blocks.findLast((each) => each.index < index && each.language === language);
    const table = readTable(text.slice(index));
    block.code += linesFor(table, template, resultColumn, isRuby ? ' #' : '; //').join('');
  }
  return blocks;
}
