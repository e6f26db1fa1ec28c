// Writes the data-dateline attribute of an element.

import type { ElementType } from 'react';
import { isText } from '../../core/base/guards.js';
import { findZone, UTC } from '../../core/zone/zone.js';
import type { ComponentDefinition } from '../../markup/definition.js';
import { type Attributes, PRE_PAINT_MARK } from '../../markup/element.js';
import type { LiveRule, Mark } from '../marks.js';
import { planFor, type PlanSource } from './plan.js';
import { hasSameWordsEverywhere } from './same-everywhere.js';
import { type ZoneUse, zoneUseOf } from './zone-use.js';

/** An element that is about to be rendered on a server. */
export interface Markable<Props extends object = object> extends Pick<
  PlanSource,
  'formatted' | 'settings'
> {
  definition: ComponentDefinition<Props>;
  props: Props;
  type: ElementType;
}

/**
 * Returns the `dateTime` that the script can read. Only a `<time>` is sure to have the kit's own.
 */
export function ownDateTime({
  type,
  props,
  formatted,
}: Pick<Markable, 'type' | 'props' | 'formatted'>): string | undefined {
  return type === 'time' && !('dateTime' in props) ? formatted.dateTime : undefined;
}

function instantIn<Props extends object>(element: Markable<Props>): number | undefined {
  const dateTime = ownDateTime(element);
  return dateTime?.endsWith('Z') ? Date.parse(dateTime) : undefined;
}

// The rows of a list often have the same mark, so the last one is remembered. Without that, a list
// takes from 20% to 70% longer to render, depending on the size of its marks.
let last: Mark = {};
let lastText = '';

function encode(mark: Mark): string {
  const names = ['isStatic', 'zone', 'text', 'live', 'title', 'given'] as const;
  if (names.some((name) => mark[name] !== last[name])) {
    last = mark;
    lastText = JSON.stringify(mark).replaceAll('`', '\\u0060').replaceAll('"', '`');
  }
  return lastText;
}

function markFor<Props extends object>(
  element: Markable<Props>,
  zoneUse: ZoneUse | undefined,
  titleZoneUse: ZoneUse | undefined,
  isStatic: boolean,
  live?: LiveRule,
): string {
  const { definition, props, type, settings, formatted } = element;
  const { textFunction } = definition;
  const value = props[definition.valueProp];
  const assumedZone = findZone(settings.viewer().timeZone);
  const source: PlanSource = {
    formatted,
    settings,
    formatWith: (other) => textFunction(other, value, props),
    ownInstant: instantIn(element),
    assumedZone,
    isStatic,
  };
  const needsNoPlan =
    live ??
    (zoneUse?.through === 'day' && hasSameWordsEverywhere(formatted.zoneTrace, zoneUse.days));
  const text = needsNoPlan ? undefined : planFor('text', source, zoneUse);
  const title = planFor('title', source, titleZoneUse);
  if (!text && !live && !title) return '';
  return encode({
    isStatic: isStatic || undefined,
    zone: assumedZone === UTC ? undefined : assumedZone?.name,
    text,
    live,
    title,
    given: isText(type) ? undefined : [formatted.text, formatted.title],
  });
}

function hasMoments(use: ZoneUse | undefined): boolean {
  return !!(use?.days.length || use?.instants.length);
}

/** Returns an object whose `toString` writes the mark, or `undefined` if the element cannot need one. */
function lazyMarkFor<Props extends object>(
  element: Markable<Props>,
  isStatic: boolean,
  live?: LiveRule,
): { toString: () => string } | undefined {
  const text = zoneUseOf(element.formatted.zoneTrace);
  const title = zoneUseOf(element.formatted.titleZoneTrace);
  if (live || hasMoments(text) || hasMoments(title))
    return { toString: () => markFor(element, text, title, isStatic, live) };
}

// The two functions below return an element's first attributes, because a mark
// compresses best there.

/**
 * Marks an element that will hydrate. The browser's render has the attribute too, so that
 * React knows to remove it later. It is an object with a lazy `toString`, which React calls
 * only when it writes HTML.
 */
export function markHydrating<Props extends object>(
  element: Markable<Props>,
): Attributes | undefined {
  const mark = lazyMarkFor(element, false);
  if (!mark) return;
  // React 19 sets an object on a web component as a property, and leaves it out of the HTML.
  const isWebComponent = isText(element.type) && element.type.includes('-');
  return { [PRE_PAINT_MARK]: isWebComponent ? `${mark}` : mark };
}

export function markStatic<Props extends object>(
  element: Markable<Props>,
  live?: LiveRule,
): Attributes | undefined {
  const mark = lazyMarkFor(element, true, live)?.toString();
  // React does not know what the script wrote. With the mark as its key, a new
  // mark gets a new element.
  if (mark) return { [PRE_PAINT_MARK]: mark, key: mark, suppressHydrationWarning: true };
}
