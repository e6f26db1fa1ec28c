import {
  createElement,
  forwardRef,
  Fragment,
  type PropsWithoutRef,
  type ReactElement,
} from 'react';
import { DatelineError } from '../core/base/errors.js';
import { type Formatter, formatterFor } from '../core/formatter.js';
import { followSettings, type SettingsSource } from '../core/settings/follow.js';
import { UNKNOWN_ZONE } from '../core/settings/viewer.js';
import { markStatic } from '../hydration/pre-paint/mark.js';
import { type PrePaintProps, scriptElement } from '../hydration/pre-paint/script-element.js';
import { assumedViewer, serverSettings } from '../hydration/server-settings.js';
import type { ComponentDefinition } from '../markup/definition.js';
import { CALENDAR_DEFINITION, type CalendarTimeProps } from '../markup/definitions/calendar.js';
import {
  DATE_DEFINITION,
  DATE_TIME_DEFINITION,
  type FormattedDateProps,
  type FormattedDateTimeProps,
  type FormattedTimeProps,
  TIME_DEFINITION,
} from '../markup/definitions/date.js';
import {
  DURATION_DEFINITION,
  type FormattedDurationProps,
} from '../markup/definitions/duration.js';
import { ORDINAL_DEFINITION, type OrdinalProps } from '../markup/definitions/ordinal.js';
import { type FormattedDateRangeProps, RANGE_DEFINITION } from '../markup/definitions/range.js';
import { RELATIVE_DEFINITION, type RelativeTimeProps } from '../markup/definitions/relative.js';
import {
  COUNTDOWN_DEFINITION,
  type CountdownProps,
  ELAPSED_DEFINITION,
  type ElapsedTimeProps,
} from '../markup/definitions/span.js';
import type { DateComponent, ElementProps } from '../markup/element-props.js';
import { attributesFor, elementTypeFor } from '../markup/element.js';
import { createFallback } from '../markup/fallback.js';
import type { ProviderSettings } from '../markup/provider-settings.js';

/**
 * The components and the formatter, bound to some settings.
 *
 * @example
 * const dates: StaticComponents = createStaticComponents({ timeZone: 'Europe/London' });
 */
export interface StaticComponents {
  FormattedDate: DateComponent<FormattedDateProps>;
  FormattedTime: DateComponent<FormattedTimeProps>;
  FormattedDateTime: DateComponent<FormattedDateTimeProps>;
  RelativeTime: DateComponent<RelativeTimeProps>;
  CalendarTime: DateComponent<CalendarTimeProps>;
  FormattedDateRange: DateComponent<FormattedDateRangeProps>;
  FormattedDuration: DateComponent<FormattedDurationProps>;
  ElapsedTime: DateComponent<ElapsedTimeProps>;
  Countdown: DateComponent<CountdownProps>;
  Ordinal: DateComponent<OrdinalProps>;
  /** The script for `prePaint: true`. Render it once, at the top of `<body>`. */
  PrePaint: (props: PrePaintProps) => ReactElement;
  formatter: Formatter;
}

interface StaticOptions {
  /** Marks text in the viewer's zone, for `<PrePaint>` to put it there before it is painted. */
  prePaint?: boolean | undefined;
}

/**
 * Makes components that use no hooks or context, and so send no JavaScript: for Server Components,
 * Astro and email. Nothing ticks. With no `timeZone`, times are in UTC and say so, unless
 * `<PrePaint>` puts them in the viewer's zone. Settings that are given as a function are asked for at
 * each render, so it may call a Server Component's hooks.
 *
 * @example
 * const dates = createStaticComponents({ locale: 'en-GB' });
 * <dates.FormattedDateTime value="2013-11-03T19:22Z" />;
 * // → "3 Nov 2013, 19:22 UTC"
 */
export function createStaticComponents(
  source?: SettingsSource<ProviderSettings>,
  options?: StaticOptions,
): StaticComponents {
  const current = followSettings(source, ({ ssr, element, fallback, fallbackAs }, resolved) => {
    // No component will come to replace an assumed zone with the viewer's.
    const viewer = { ...assumedViewer(ssr ?? {}), timeZone: UNKNOWN_ZONE };
    const settings = serverSettings(resolved, ssr ?? {}, viewer);
    return { settings, forText: { ...settings, textOnly: true }, element, fallback, fallbackAs };
  });

  function bind<Props extends ElementProps>(
    displayName: string,
    definition: ComponentDefinition<Props>,
  ): DateComponent<Props> {
    const component = forwardRef<HTMLElement, Props>((given: PropsWithoutRef<Props>, ref) => {
      const props = given as Props;
      const { settings, element, fallback, fallbackAs } = current();
      const type = elementTypeFor(definition, props, element, settings);
      const formatted = definition.textFunction(settings, props[definition.valueProp], props);
      if (!formatted)
        return createFallback(definition, props, ref, { fallback, fallbackAs, type, settings });
      if (!type) return createElement(Fragment, null, formatted.text);
      const mark = options?.prePaint
        ? markStatic({ definition, props, type, settings, formatted })
        : undefined;
      return createElement(type, attributesFor(definition, props, type, ref, formatted, mark));
    });
    component.displayName = displayName;
    return component as DateComponent<Props>;
  }

  function PrePaint({ nonce, children }: PrePaintProps): ReactElement {
    if (!options?.prePaint) {
      current().settings.onError(
        new DatelineError(
          'invalid-format',
          '<PrePaint> has nothing to correct. Call createStaticComponents(settings, { prePaint: true }).',
        ),
      );
    }
    return createElement(Fragment, null, scriptElement(nonce), children);
  }

  return {
    PrePaint,
    FormattedDate: bind('FormattedDate', DATE_DEFINITION),
    FormattedTime: bind('FormattedTime', TIME_DEFINITION),
    FormattedDateTime: bind('FormattedDateTime', DATE_TIME_DEFINITION),
    RelativeTime: bind('RelativeTime', RELATIVE_DEFINITION),
    CalendarTime: bind('CalendarTime', CALENDAR_DEFINITION),
    FormattedDateRange: bind('FormattedDateRange', RANGE_DEFINITION),
    FormattedDuration: bind('FormattedDuration', DURATION_DEFINITION),
    ElapsedTime: bind('ElapsedTime', ELAPSED_DEFINITION),
    Countdown: bind('Countdown', COUNTDOWN_DEFINITION),
    Ordinal: bind('Ordinal', ORDINAL_DEFINITION),
    formatter: formatterFor(() => current().forText),
  };
}
