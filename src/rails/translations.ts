// Parsed locale files, merged and looked up as I18n does it.
import { invalidLocale } from '../core/base/errors.js';
import { isRecord, isText } from '../core/base/guards.js';

export type Section = Record<string, unknown>;

/** How a YAML parser other than Ruby's leaves a symbol: ":name", ":'a.b'" or ':"a.b"'. */
const SYMBOL = /^:(['"]?)(?<key>[a-z_][\w.-]*)\1$/i;
const MAX_LINKS = 32;

/** Returns a part of a locale file that holds keys. A missing one is empty. */
export function readSection(section: unknown, key: string): Section {
  if (section == null) return {};
  if (isRecord(section)) return section as Section;
  throw invalidLocale(section, `cannot be ${key}. Give the parsed YAML, an object.`);
}

/**
 * Returns a section's entries, with no colon before a key, and with YAML's `<<`
 * merged in if it is left.
 */
function entriesOf({ '<<': merged, ...section }: Section): [string, unknown][] {
  const inherited = ([merged].flat().filter(isRecord) as Section[]).reverse().flatMap(entriesOf);
  const own = Object.entries(section).map(([key, value]): [string, unknown] => [
    key.replace(/^:/, ''),
    value,
  ]);
  return [...new Map([...inherited, ...own])];
}

/** Merges sections deeply into a new one. Later ones win, and a list is replaced whole. */
export function mergeDeeply(sections: Section[]): Section {
  const merged: Section = Object.create(null);
  for (const [key, value] of sections.flatMap(entriesOf)) {
    merged[key] = isRecord(value)
      ? mergeDeeply([merged[key], value].filter(isRecord) as Section[])
      : value;
  }
  return merged;
}

/**
 * Looks up a dotted key in the first of some locales that has it, and follows symbols as I18n does.
 */
export function translate(locales: Section[], key: string, links: number = 0): unknown {
  const segments = key.split('.');
  for (const locale of locales) {
    let value: unknown = locale;
    for (const [index, segment] of segments.entries()) {
      value = isRecord(value) ? (value as Section)[segment] : undefined;
      const link = isText(value) && SYMBOL.exec(value)?.groups!.key;
      if (link) {
        const target = [link, ...segments.slice(index + 1)].join('.');
        value = links < MAX_LINKS ? translate(locales, target, links + 1) : undefined;
        // A link that leads nowhere is not followed again for the next locale.
        if (value == null) return;
        break;
      }
    }
    if (value != null) return value;
  }
}

/** Returns the dotted key of every string in a section, however deep. */
export function keysIn(section: Section): string[] {
  return Object.entries(section).flatMap(([key, value]) =>
    isRecord(value)
      ? keysIn(value as Section).map((inner) => `${key}.${inner}`)
      : isText(value)
        ? key
        : [],
  );
}
