import { createElement, type ForwardedRef, Fragment, type ReactElement } from 'react';
import { DatelineError } from '../core/base/errors.js';
import type { FormattedText } from '../core/format/formatted-text.js';
import { ALL_FEATURES } from '../core/full/features.js';
import type { TimestampKind } from '../core/relative/options.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { UNKNOWN_ZONE } from '../core/settings/viewer.js';
import { assumedViewer, serverSettings } from '../hydration/server-settings.js';
import type { ComponentDefinition } from '../markup/definition.js';
import type { ElementProps } from '../markup/element-props.js';
import { attributesFor, elementTypeFor } from '../markup/element.js';
import { createFallback, inheritFallback } from '../markup/fallback.js';
import type { ProviderSettings } from '../markup/provider-settings.js';
import { liveRuleFor } from '../pre-paint/server/live-rule.js';
import { markStatic, ownDateTime } from '../pre-paint/server/mark.js';

export interface StaticSettings extends Pick<
  ProviderSettings,
  'element' | 'fallback' | 'fallbackAs'
> {
  settings: ResolvedSettings;
  /** The same settings for the formatter, which needs no attributes. */
  forText: ResolvedSettings;
  /** Whether the `now` setting has stopped the clock, so that no words can go stale. */
  hasFixedPresent: boolean;
}

export function toStaticSettings(
  { ssr, element, fallback, fallbackAs }: ProviderSettings,
  resolved: ResolvedSettings,
): StaticSettings {
  // Nothing will hydrate and replace an assumed zone with the viewer's, so none is assumed.
  const viewer = { ...assumedViewer(ssr ?? {}), timeZone: UNKNOWN_ZONE };
  const settings = serverSettings(resolved, ssr ?? {}, viewer);
  settings.features = ALL_FEATURES;
  const forText = { ...settings, textOnly: true };
  const hasFixedPresent = resolved.now != null;
  return { settings, forText, hasFixedPresent, element, fallback, fallbackAs };
}

/** One kind of static component. */
interface StaticComponent<Props> {
  displayName: string;
  definition: ComponentDefinition<Props>;
  /** The script that its element is marked for, if any. */
  script: 'zone' | 'live' | undefined;
  /** It is set for relative and calendar time under the live script, which needs their rule. */
  timestamp: TimestampKind | undefined;
}

export function renderStatic<Props extends ElementProps>(
  { displayName, definition, script, timestamp }: StaticComponent<Props>,
  current: StaticSettings,
  props: Props,
  ref: ForwardedRef<HTMLElement>,
): ReactElement {
  const value = props[definition.valueProp];
  const formatWith = (settings: ResolvedSettings): FormattedText | undefined =>
    definition.textFunction(settings, value, props);
  const type = elementTypeFor(definition, props, current.element, current.settings);
  // A live row is formatted more than once, but each of its mistakes must be reported only once.
  let settings = timestamp ? reportingOnce(current.settings) : current.settings;
  let formatted = formatWith(settings);
  let live;

  if (formatted && timestamp) {
    const dateTime = type ? ownDateTime({ type, props, formatted }) : undefined;
    if (type && !current.hasFixedPresent)
      live = liveRuleFor(timestamp, settings, value, props, dateTime);
    if (!live) {
      // At a fixed present, words stay true. Otherwise they would go stale, so
      // the date replaces them.
      settings = { ...settings, absoluteOnly: !current.hasFixedPresent };
      formatted = formatWith(settings);
    }
  }

  if (!formatted) {
    if (inheritFallback(props, current).fallback === undefined) {
      const fix = `Use <${displayName}> from "react-dateline", or give a fallback.`;
      reportIfPresentIsNeeded(settings, fix, formatWith);
    }
    return createFallback(definition, props, ref, current, type, current.settings);
  }
  if (!type) return createElement(Fragment, null, formatted.text);
  const mark = script && markStatic({ definition, props, type, settings, formatted }, live);
  return createElement(type, attributesFor(definition, props, type, ref, formatted, mark));
}

function reportingOnce(settings: ResolvedSettings): ResolvedSettings {
  const reported: string[] = [];
  function onError(error: DatelineError): void {
    if (reported.includes(error.message)) return;
    reported.push(error.message);
    settings.onError(error);
  }
  return { ...settings, onError };
}

/** Reports why there is no text, if the only reason is that the clock must not be read. */
export function reportIfPresentIsNeeded(
  settings: ResolvedSettings,
  fix: string,
  formatWith: (settings: ResolvedSettings) => unknown,
): void {
  if (!settings.absoluteOnly) return;
  if (!formatWith({ ...settings, absoluteOnly: false, now: 0, onError: ignoreError })) return;
  const problem =
    'A static span to or from the present has no text under ssr.relativeTime "absolute".';
  settings.onError(new DatelineError('invalid-format', `${problem} ${fix}`));
}
