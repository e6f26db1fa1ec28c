import { createElement, forwardRef, Fragment, type PropsWithoutRef } from 'react';
import { type Formatter, formatterFor } from '../core/formatter.js';
import { resolveSettings } from '../core/settings/resolve.js';
import { UNKNOWN_ZONE } from '../core/settings/viewer.js';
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
  Ordinal: DateComponent<OrdinalProps>;
  formatter: Formatter;
}

/**
 * Makes components that use no hooks or context, and so send no JavaScript: for Server Components,
 * Astro and email. Nothing ticks. With no `timeZone`, times are in UTC and say so.
 *
 * @example
 * const dates = createStaticComponents({ locale: 'en-GB' });
 * <dates.FormattedDateTime value="2013-11-03T19:22Z" />;
 * // → "3 Nov 2013, 19:22 UTC"
 */
export function createStaticComponents(given?: ProviderSettings): StaticComponents {
  const { ssr, element, fallback, fallbackAs, ...layer } = given ?? {};
  // No browser will come to replace an assumed zone with the viewer's.
  const viewer = { ...assumedViewer(ssr ?? {}), timeZone: UNKNOWN_ZONE };
  const settings = serverSettings(resolveSettings([layer]), ssr ?? {}, viewer);

  function bind<Props extends ElementProps>(
    displayName: string,
    definition: ComponentDefinition<Props>,
  ): DateComponent<Props> {
    const component = forwardRef<HTMLElement, Props>((given: PropsWithoutRef<Props>, ref) => {
      const props = given as Props;
      const type = elementTypeFor(definition, props, element, settings);
      const formatted = definition.textFunction(settings, props[definition.valueProp], props);
      if (!formatted)
        return createFallback(definition, props, ref, { fallback, fallbackAs, type, settings });
      if (!type) return createElement(Fragment, null, formatted.text);
      return createElement(type, attributesFor(definition, props, type, ref, formatted));
    });
    component.displayName = displayName;
    return component as DateComponent<Props>;
  }

  return {
    FormattedDate: bind('FormattedDate', DATE_DEFINITION),
    FormattedTime: bind('FormattedTime', TIME_DEFINITION),
    FormattedDateTime: bind('FormattedDateTime', DATE_TIME_DEFINITION),
    RelativeTime: bind('RelativeTime', RELATIVE_DEFINITION),
    CalendarTime: bind('CalendarTime', CALENDAR_DEFINITION),
    FormattedDateRange: bind('FormattedDateRange', RANGE_DEFINITION),
    FormattedDuration: bind('FormattedDuration', DURATION_DEFINITION),
    Ordinal: bind('Ordinal', ORDINAL_DEFINITION),
    formatter: formatterFor(settings),
  };
}
