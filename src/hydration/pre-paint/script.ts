import type { Mark } from './mark-types.js';

/**
 * Runs in the page before any bundle, so it can use nothing from outside itself. It is the same for
 * every page: all that varies is in the elements' marks, which React escapes as it does any attribute.
 */
function prePaint(): void {
  const MARK = 'data-dateline';
  const WAIT_FOR_HYDRATION = 3000;
  const visited = new WeakSet<Element>();
  const formatters = new Map<string, Intl.DateTimeFormat | undefined>();
  /** Each hidden element, with the visibility that it had. */
  const hidden = new Map<HTMLElement, string>();

  function print(reprint: Mark['text']): string | undefined {
    if (typeof reprint !== 'object') return;
    const { locale, options, instants } = reprint;
    const key = JSON.stringify([locale, options]);
    try {
      if (!formatters.has(key)) {
        // A browser that lacks the language would use its own, or call January "M01".
        const isKnown =
          Intl.DateTimeFormat.supportedLocalesOf(locale).length &&
          !/^M\d/.test(new Date().toLocaleDateString(locale, { month: 'long' }));
        formatters.set(
          key,
          isKnown
            ? new Intl.DateTimeFormat(locale, { ...options, timeZone: undefined })
            : undefined,
        );
      }
      const [start, end] = instants.map((instant) => new Date(instant));
      const formatter = formatters.get(key);
      const text = end ? formatter?.formatRange(start!, end) : formatter?.format(start);
      return text?.replace(/[\u202f\u2009]/g, ' ');
    } catch {
      // An option that this browser refuses leaves the text to be hidden.
    }
  }

  function reveal(element: HTMLElement): void {
    if (!hidden.has(element)) return;
    element.style.visibility = hidden.get(element)!;
    if (!element.getAttribute('style')) element.removeAttribute('style');
    hidden.delete(element);
  }

  // A component takes its mark off when its own text is in place.
  const hydration = new MutationObserver((records) =>
    records.forEach(({ target }) => reveal(target as HTMLElement)),
  );

  function hide(element: HTMLElement, zone: string): void {
    hidden.set(element, element.style.visibility);
    element.style.visibility = 'hidden';
    hydration.observe(element, { attributeFilter: [MARK] });
    setTimeout(() => {
      if (hidden.has(element) && !element.textContent!.includes(zone)) {
        // A new node would be one that React does not expect.
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        (walker.lastChild() as Text | null)?.appendData(` ${zone}`);
      }
      reveal(element);
    }, WAIT_FOR_HYDRATION);
  }

  function keep(element: HTMLElement, node: Text, text: string): void {
    node.data = text;
    // React 18 puts the server's text back as it hydrates, a frame before it writes the viewer's.
    const guard = new MutationObserver(() => {
      guard.disconnect();
      if (element.hasAttribute(MARK)) node.data = text;
    });
    guard.observe(node, { characterData: true });
  }

  function visit(element: HTMLElement): void {
    if (visited.has(element)) return;
    const { text, title, length, zone, offsets }: Mark = JSON.parse(element.getAttribute(MARK)!);
    // The parser may have stopped inside the element, and will add to its text.
    if (element.textContent!.length < length) return;
    visited.add(element);
    const isElsewhere = offsets.some(
      ([instant, offset]) => Math.abs(offset / 60 + new Date(instant).getTimezoneOffset()) >= 1,
    );

    if (title && element.title) {
      const printed = print(title);
      if (printed) element.title = printed;
      else if (isElsewhere) element.removeAttribute('title');
    }
    // An app's own element may hold more than the text.
    const node = element.firstChild;
    const isPlain = node instanceof Text && node === element.lastChild && node.length === length;
    const printed = isPlain && print(text);
    if (printed) keep(element, node, printed);
    else if (text && isElsewhere) hide(element, zone);
  }

  // An observer is called before the browser paints, for streamed content too.
  const visitAll = (): void => document.querySelectorAll<HTMLElement>(`[${MARK}]`).forEach(visit);
  const parser = new MutationObserver(visitAll);
  parser.observe(document, { childList: true, characterData: true, subtree: true });
  document.addEventListener('DOMContentLoaded', () => {
    parser.disconnect();
    visitAll();
  });
  visitAll();
}

// The build puts the minified text here, where an app's compiler cannot add helpers of its own to it.
export const SCRIPT: string = `(${prePaint})()`;
