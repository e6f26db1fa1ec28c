import { isValidElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect } from 'vitest';

/** An element is compared by its text, or by its HTML where that is what the example shows. */
export function shows(actual, expected) {
  if (!isValidElement(actual)) return expect.soft(actual).toBe(expected);
  const html = renderToStaticMarkup(actual);
  expect.soft(expected.startsWith('<') ? html : html.replace(/<[^>]+>/g, '')).toBe(expected);
}

export function throws(work, message) {
  expect.soft(work).toThrow(message);
}
