// The inline script, which runs before any bundle. It finds each marked element and corrects
// it. The script is the same for every page: all that varies is in the marks, which React
// escapes like any attribute.

import type { LiveRule, Mark } from '../marks.js';
import { applyPlan, formatters } from './apply-plan.js';

/** What the script has done to an element. */
interface State {
  /** The node that holds the kit's text, and the text that it must keep until the mark goes. */
  node?: Text | undefined;
  text?: string;
  /** While the element is hidden: the visibility that it had before. */
  visibility?: string | undefined;
}

/** What the live script adds to the plain one. */
export interface LiveText {
  /** Returns an element's current text, and calls `onChange` when that may have changed. */
  textOf: (rule: LiveRule, element: Element, onChange: () => void) => string | false | undefined;
  /** Stops watching the elements that have left the page. */
  releaseDetached: () => void;
  forgetViewerZone: () => void;
}

/** It must equal `PRE_PAINT_MARK` in markup/element.ts, which the scripts may not import. */
const MARK = 'data-dateline';
const MARKED = `[${MARK}]`;
const LABEL = `${MARK}-zone`;
const WAIT_FOR_HYDRATION = 3000;

/**
 * Each island brings a copy of the script, and Turbo another on each visit. The
 * first copy serves them all.
 */
export function prePaint(live?: LiveText): void {
  const page = document as Document & { dateline?: ReturnType<typeof start> };
  page.dateline ??= start();
  page.dateline(live);
}

/**
 * Starts to watch the page. Returns a function that corrects the elements that are there already.
 */
function start(): (live?: LiveText) => void {
  const readViewerZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const visitAll = (): void => document.querySelectorAll<HTMLElement>(MARKED).forEach(visit);
  let viewerZone = readViewerZone();
  const states = new WeakMap<Element, State>();
  let labelStyle: CSSStyleSheet | undefined;
  let live: LiveText | undefined;
  let hasScanned = false;

  function reveal(element: HTMLElement, state: State): void {
    if (state.visibility === undefined) return;
    element.style.setProperty('visibility', state.visibility);
    if (!element.getAttribute('style')) element.removeAttribute('style');
    state.visibility = undefined;
  }

  /**
   * Hydration has not come in time, so this shows the server's text after all,
   * with the name of its zone.
   */
  function revealServerText(
    element: HTMLElement,
    state: State,
    { zone = 'UTC', given }: Mark,
  ): void {
    if (state.visibility === undefined) return;
    const text = given?.[0] ?? element.textContent!;
    state.text = text.includes(zone) ? text : `${text} ${zone}`;
    if (state.node) state.node.data = state.text;
    else if (state.text !== text) {
      // React tolerates other text only in the element's own text nodes, so the
      // label is added by CSS.
      if (!labelStyle) {
        labelStyle = new CSSStyleSheet();
        labelStyle.replaceSync(`[${LABEL}]::after{content:" " attr(${LABEL})}`);
        document.adoptedStyleSheets.push(labelStyle);
      }
      element.setAttribute(LABEL, zone);
    }
    reveal(element, state);
  }

  function hide(element: HTMLElement, state: State, mark: Mark): void {
    const { style } = element;
    // React never sets `!important`. If that is there, this script set it, in a
    // cached copy of the page.
    state.visibility = style.getPropertyPriority('visibility') ? '' : style.visibility;
    style.setProperty('visibility', 'hidden', 'important');
    setTimeout(revealServerText, WAIT_FOR_HYDRATION, element, state, mark);
  }

  function correct(element: HTMLElement, state: State, mark: Mark): void {
    const { isStatic, zone = 'UTC', text, title, given } = mark;
    if (zone === viewerZone && !isStatic) return;
    if (title && element.title && (!given || element.title === given[1])) {
      const printed = applyPlan(title, element);
      // A title that cannot be printed is emptied. That shows nothing, and
      // hydration still sees it differ.
      if (printed || (printed === false && !isStatic)) element.title = printed || '';
    }

    const printed = mark.live
      ? live?.textOf(mark.live, element, () => visit(element))
      : text && applyPlan(text, element);
    if (printed === undefined || (printed === given?.[0] && !state.node)) return;
    const nodes = [...element.childNodes] as Text[];
    if (state.node?.parentNode !== element)
      state.node = nodes.find((node) => node instanceof Text && (!given || node.data === given[0]));
    // Anything else in an app's element may depend on the text, so such an
    // element waits for hydration.
    if (printed !== false && state.node && (isStatic || nodes.length === 1)) {
      state.text = printed;
      reveal(element, state);
    }
    if (state.text === undefined) {
      if (!isStatic && state.visibility === undefined) hide(element, state, mark);
    } else if (state.node && state.node.data !== state.text) state.node.data = state.text;
  }

  // This runs again after any change, since the parser adds to text and React 18
  // puts the server's back.
  function visit(element: HTMLElement): void {
    const source = element.getAttribute(MARK);
    const state = states.get(element) ?? {};
    if (source) {
      states.set(element, state);
      try {
        correct(element, state, JSON.parse(source.replaceAll('`', '"')));
      } catch {
        // Someone else's attribute must not stop the rest of the page.
      }
    } else if (states.delete(element)) {
      // A component removes its mark once its own text is in place.
      reveal(element, state);
      element.removeAttribute(LABEL);
    }
  }

  // An observer is called before the browser paints, also for what a stream or a router adds.
  const observer = new MutationObserver((records) => {
    const changed = new Set<Node | null | undefined>();
    for (const { target, attributeName, addedNodes } of records) {
      const parent = target instanceof Element ? target : target.parentElement;
      changed.add(attributeName ? target : parent?.closest(MARKED));
      for (const node of addedNodes) {
        if (node instanceof Element)
          [node, ...node.querySelectorAll(MARKED)].forEach(changed.add, changed);
      }
    }
    changed.forEach((element) => element && visit(element as HTMLElement));
    if (records.some(({ removedNodes }) => removedNodes.length)) live?.releaseDetached();
    // The script's own changes need no second look.
    observer.takeRecords();
  });
  observer.observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [MARK, 'datetime', 'title'],
  });

  // A traveller's zone may have changed while the tab was away.
  document.addEventListener('visibilitychange', () => {
    const lastZone = viewerZone;
    viewerZone = readViewerZone();
    if (viewerZone === lastZone) return;
    formatters.clear();
    live?.forgetViewerZone();
    visitAll();
  });

  return (added) => {
    if (hasScanned && (live || !added)) return;
    hasScanned = true;
    live = added;
    visitAll();
  };
}
