import { expect, test } from '@jest/globals';
import { DateProvider, FormattedDate } from 'react-dateline';
import { createFormatter } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { railsFormats } from 'react-dateline/rails';
import { createStaticComponents } from 'react-dateline/static';
import { FormatGallery } from 'react-dateline/storybook';
import { renderToStaticMarkup } from 'react-dom/server';

test('every entry point loads, and they share one provider', () => {
  const html = renderToStaticMarkup(
    <DateProvider formats={railsFormats}>
      <FormattedDate value="2013-11-03" format={dateFns('PPP')} />
      <FormatGallery />
    </DateProvider>,
  );
  expect(html).toContain('November 3rd, 2013');
  expect(html).toContain('long_ordinal');
  expect(createFormatter().ordinal(2)).toBe('2nd');
  expect(createStaticComponents().formatter.date('2013-11-03')).toBe('Nov 3, 2013');
});
