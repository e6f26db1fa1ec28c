import type { ElementType } from 'react';
import { isText } from '../../core/base/guards.js';
import type { ZoneUse } from '../../core/format/printed.js';
import { findZone, UTC } from '../../core/zone/zone.js';
import type { ComponentDefinition } from '../../markup/definition.js';
import { type Attributes, PRE_PAINT_MARK } from '../../markup/element.js';
import type { LiveRule, Mark } from '../marks.js';
import { planFor, type PlanSource } from './plan.js';

/** An element that is about to be rendered on a server. */
export interface Markable<Props extends object = object> extends Pick<
  PlanSource,
  'formatted' | 'settings'
> {
  definition: ComponentDefinition<Props>;
  props: Props;
  type: ElementType;
}

/** What the script can read from a `<time>`. Any other element may have no `dateTime`, or another. */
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

// The rows of a list often have one mark between them.
let last: Mark = {};
let lastText = '';

function encode(mark: Mark): string {
  const { isStatic, zone, text, live, title, given } = mark;
  if (
    given ||
    text !== last.text ||
    live !== last.live ||
    title !== last.title ||
    zone !== last.zone ||
    isStatic !== last.isStatic ||
    last.given
  ) {
    last = mark;
    lastText = JSON.stringify(mark).replaceAll('`', '\\u0060').replaceAll('"', '`');
  }
  return lastText;
}

function markFor<Props extends object>(
  element: Markable<Props>,
  isStatic: boolean,
  live?: LiveRule,
): string {
  const { definition, props, type, settings, formatted } = element;
  const assumedZone = findZone(settings.viewer().timeZone);
  const source: PlanSource = {
    formatted,
    settings,
    formatWith: (other) => definition.textFunction(other, props[definition.valueProp], props),
    ownInstant: instantIn(element),
    assumedZone,
    isStatic,
  };
  const text = live ? undefined : planFor('text', source);
  const title = planFor('title', source);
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

function mayNeedMark({ formatted }: Pick<Markable, 'formatted'>): boolean {
  return hasMoments(formatted.zoneUse) || hasMoments(formatted.titleZoneUse);
}

// Both functions give an element's first attributes: there, a mark compresses best.

/**
 * For an element that will hydrate. The browser gives it a mark too, so that React knows to take it
 * off, but never works that out: React makes text of an attribute only to write it.
 */
export function markHydrating<Props extends object>(
  element: Markable<Props>,
): Attributes | undefined {
  if (!mayNeedMark(element)) return;
  const mark = { toString: () => markFor(element, false) };
  // React 19 leaves an object off a web component.
  const isWebComponent = isText(element.type) && element.type.includes('-');
  return { [PRE_PAINT_MARK]: isWebComponent ? `${mark}` : mark };
}

export function markStatic<Props extends object>(
  element: Markable<Props>,
  live?: LiveRule,
): Attributes | undefined {
  const mark = (live ?? mayNeedMark(element)) && markFor(element, true, live);
  // React does not know what the script wrote, so a new mark gets a new element with the server's text.
  if (mark) return { [PRE_PAINT_MARK]: mark, key: mark, suppressHydrationWarning: true };
}
