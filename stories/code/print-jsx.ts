// Prints React elements and their props as source code. A page prints the very element that it renders,
// so its code and its text cannot drift apart.

import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';

const MAX_LINE = 72;

/** Returns the source of a value that data cannot spell, such as a function or a component. */
export type NameOf = (value: unknown) => string | undefined;

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');

const fitsOneLine = (code: string): boolean => code.length <= MAX_LINE && !code.includes('\n');

function printString(text: string): string {
  return text.includes("'") ? JSON.stringify(text) : `'${JSON.stringify(text).slice(1, -1)}'`;
}

function printValue(value: unknown, nameOf: NameOf): string {
  const name = nameOf(value);
  if (name) return name;
  if (typeof value === 'string') return printString(value);
  if (typeof value !== 'object' || value === null) return String(value);

  const printEntry = ([key, each]: [string, unknown]): string =>
    `${/^\w+$/.test(key) ? key : printString(key)}: ${printValue(each, nameOf)}`;
  const items = Array.isArray(value)
    ? value.map((each) => printValue(each, nameOf))
    : definedEntries(value).map(printEntry);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const space = open === '{' && items.length ? ' ' : '';
  const oneLine = open + space + items.join(', ') + space + close;
  return fitsOneLine(oneLine) ? oneLine : `${open}\n${indent(items.join(',\n'))},\n${close}`;
}

function definedEntries(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

function printProp(name: string, value: unknown, nameOf: NameOf): string {
  if (value === true) return name;
  // JSX has no way to escape a quote in an attribute, and it would read "&amp;" as an entity.
  const isPlainText = typeof value === 'string' && !/["&\n]/.test(value);
  return isPlainText ? `${name}="${value}"` : `${name}={${printValue(value, nameOf)}}`;
}

export function printJsx(element: ReactElement, nameOf: NameOf): string {
  const { children, ...props } = element.props as { children?: ReactNode };
  const tag = nameOf(element.type) ?? String(element.type);
  const attributes = definedEntries(props).map(([name, value]) => printProp(name, value, nameOf));
  const inner = Children.toArray(children)
    .filter(isValidElement)
    .map((child) => printJsx(child, nameOf));

  const oneLine = [`<${tag}`, ...attributes].join(' ');
  const start = fitsOneLine(oneLine) ? oneLine : `<${tag}\n${indent(attributes.join('\n'))}\n`;
  if (!inner.length) return `${start}${start === oneLine ? ' ' : ''}/>`;
  return `${start}>\n${indent(inner.join('\n'))}\n</${tag}>`;
}
