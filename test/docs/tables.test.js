import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import * as kit from 'react-dateline';
import { expect, test } from 'vitest';
import { PROPS, SHARED_PROPS } from '../../stories/support/props';
import { PAGES, readPage, root } from './manual.js';
import { membersOf, withTables } from './tables.js';

// If this fails after you have changed a type or its JSDoc, run `npm run test:docs -- --update`.
test.each(PAGES.filter((page) => /<!-- (props|members):/.test(readPage(page))))(
  'the tables of %s say what the types say',
  async (page) => {
    const filepath = join(root, page);
    const options = { ...(await resolveConfig(filepath)), filepath };
    const text = await format(withTables(page, readPage(page)), options);
    await expect(text).toMatchFileSnapshot(filepath);
  },
);

test.each(Object.entries(PROPS))(
  'the manual and Storybook list every prop of %s',
  (name, { own }) => {
    const shared = Object.values(SHARED_PROPS).flat();
    const declared = membersOf(`${name}Props`).map((member) => member.name);
    expect(own.toSorted()).toEqual(
      declared.filter((prop) => ![...shared, 'children'].includes(prop)).sort(),
    );
  },
);

test('each component has a page', () => {
  const components = Object.keys(kit).filter(
    (name) => /^[A-Z]/.test(name) && name !== 'DatelineError',
  );
  const titles = PAGES.filter((page) => page.startsWith('docs/components/')).map(
    (page) => /^# (.+)/.exec(readPage(page))[1],
  );
  expect(titles.sort()).toEqual([...components, 'Shared props'].sort());
});
