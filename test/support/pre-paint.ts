import { JSDOM } from 'jsdom';
import { onTestFinished } from 'vitest';

/** Opens HTML, scripts and all, for a viewer in some zone. No bundle ever loads. */
export async function openIn(timeZone, html) {
  const before = process.env.TZ;
  process.env.TZ = timeZone;
  const { window } = new JSDOM(`<!doctype html><body>${html}`, {
    runScripts: 'dangerously',
    pretendToBeVisual: true,
  });
  onTestFinished(() => {
    window.close();
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  });
  await Promise.resolve();
  return window.document;
}

const isHidden = (element) => element.style.visibility === 'hidden';

/** What a reader sees of an element, or null. */
export const seen = (element) => (isHidden(element) ? null : element.textContent);
