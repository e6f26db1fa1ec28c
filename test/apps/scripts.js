import { expect } from 'vitest';

/** All the JavaScript that a page loads. */
export async function scriptsOf(page, url) {
  const scripts = [];
  const collect = (response) => response.url().includes('.js') && scripts.push(response.text());
  page.on('response', collect);
  await page.goto(url, { waitUntil: 'networkidle' });
  page.off('response', collect);
  expect(scripts).not.toEqual([]);
  return (await Promise.all(scripts)).join();
}

// Every part of the kit that formats has its error class, and PrePaint its mark.
export const FROM_THE_KIT = /DatelineError|data-dateline/;
