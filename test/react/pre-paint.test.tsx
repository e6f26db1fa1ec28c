import { Fragment } from 'react';
import { DateProvider, FormattedDate, FormattedDateTime, PrePaint } from 'react-dateline';
import { expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

test('a server prints a text again for its mark, and the browser does not', () => {
  setViewer('Asia/Tokyo');
  const [plain, marked] = [Fragment, PrePaint].map((Wrapper) => {
    const format = vi.fn((t) => `${t.day}`);
    const { container, hydrate } = serve(
      <DateProvider>
        <Wrapper>
          <FormattedDate value={INSTANT} format={format} />
        </Wrapper>
      </DateProvider>,
    );
    const onServer = format.mock.calls.length;
    hydrate();
    expect(container.querySelector('time').textContent).toBe('4');
    return { onServer, inBrowser: format.mock.calls.length - onServer };
  });
  expect(marked.onServer).toBeGreaterThan(plain.onServer);
  expect(marked.inBrowser).toBe(plain.inBrowser);
});

test('an "auto" formatLocale is the one in ssr, and then the viewer\'s', () => {
  setViewer('Asia/Tokyo', 'de');
  const { container, hydrate } = serve(
    <DateProvider formatLocale="auto" ssr={{ locale: 'sv' }}>
      <PrePaint>
        <FormattedDateTime value={INSTANT} format="short" />
      </PrePaint>
    </DateProvider>,
  );
  const time = container.querySelector('time');
  expect(time.textContent).toBe('2013-11-03, 19:22');
  hydrate();
  expect([time.textContent, time.hasAttribute('data-dateline')]).toEqual([
    '04.11.13, 04:22',
    false,
  ]);
});
