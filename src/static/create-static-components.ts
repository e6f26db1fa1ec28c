import {
  createElement,
  forwardRef,
  Fragment,
  type PropsWithoutRef,
  type ReactElement,
} from 'react';
import { DatelineError } from '../core/base/errors.js';
import { ALL_METHODS } from '../core/full/methods.js';
import { formatterWith } from '../core/methods/formatter.js';
import { CALENDAR_PRESETS, calendarRule } from '../core/relative/calendar.js';
import type { TimestampKind } from '../core/relative/options.js';
import { RELATIVE_PRESETS, relativeRule } from '../core/relative/relative.js';
import { followSettings, type SettingsSource } from '../core/settings/follow.js';
import type { Formatter } from '../core/types/formatter.js';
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
import type { ProviderSettings } from '../markup/provider-settings.js';
import { InlineScript } from '../pre-paint/server/inline-script.js';
import { LIVE_SCRIPT } from '../pre-paint/server/live-script.generated.js';
import type { PrePaintProps } from '../pre-paint/server/script-element.js';
import { SCRIPT } from '../pre-paint/server/script.generated.js';
import { renderStatic, reportIfPresentIsNeeded, toStaticSettings } from './render-static.js';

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
  /**
   * Renders the inline script for the option `prePaint` or `live`. Render it once,
   * at the top of `<body>`.
   */
  PrePaint: (props: PrePaintProps) => ReactElement;
  formatter: Formatter;
}

interface StaticOptions {
  /**
   * Lets the inline script of `<PrePaint>` put the text into the viewer's
   * zone before it is painted.
   * @default false
   */
  prePaint?: boolean | undefined;
  /**
   * Does what `prePaint` does, with a larger script that also keeps relative and
   * calendar time up to date.
   * @default false
   */
  live?: boolean | undefined;
}

const RELATIVE_KIND: TimestampKind = { presets: RELATIVE_PRESETS, findRule: relativeRule };
const CALENDAR_KIND: TimestampKind = { presets: CALENDAR_PRESETS, findRule: calendarRule };

/**
 * Creates components that use no hooks or context and so send no JavaScript, for Server Components,
 * Astro and email. Nothing ticks unless `live` is set. With no `timeZone`, times are in UTC and say
 * so, unless `<PrePaint>` puts them into the viewer's zone. If the settings are a function, it is
 * called for each render, and may call a Server Component's hooks.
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
  const current = followSettings(source, toStaticSettings);
  const script = options?.live ? 'live' : options?.prePaint ? 'zone' : undefined;

  function bind<Props extends ElementProps>(
    displayName: string,
    definition: ComponentDefinition<Props>,
    kind?: TimestampKind,
  ): DateComponent<Props> {
    const timestamp = script === 'live' ? kind : undefined;
    const row = { displayName, definition, script, timestamp } as const;
    const component = forwardRef<HTMLElement, Props>((props: PropsWithoutRef<Props>, ref) =>
      renderStatic(row, current(), props as Props, ref),
    );
    component.displayName = displayName;
    return component as DateComponent<Props>;
  }

  function PrePaint({ nonce, children }: PrePaintProps): ReactElement {
    if (!script) {
      const fix = 'Call createStaticComponents(settings, { prePaint: true }).';
      const message = `<PrePaint> has nothing to correct. ${fix}`;
      current().settings.onError(new DatelineError('invalid-format', message));
    }
    const code = script === 'live' ? LIVE_SCRIPT : SCRIPT;
    return createElement(Fragment, null, createElement(InlineScript, { code, nonce }), children);
  }

  const formatter = formatterWith((format, value, given) => {
    const { forText } = current();
    const formatted = format(forText, value, given);
    const fix = 'Use <Countdown> or <ElapsedTime> from "react-dateline".';
    if (!formatted) reportIfPresentIsNeeded(forText, fix, (other) => format(other, value, given));
    return formatted;
  }, ALL_METHODS);

  return {
    PrePaint,
    FormattedDate: bind('FormattedDate', DATE_DEFINITION),
    FormattedTime: bind('FormattedTime', TIME_DEFINITION),
    FormattedDateTime: bind('FormattedDateTime', DATE_TIME_DEFINITION),
    RelativeTime: bind('RelativeTime', RELATIVE_DEFINITION, RELATIVE_KIND),
    CalendarTime: bind('CalendarTime', CALENDAR_DEFINITION, CALENDAR_KIND),
    FormattedDateRange: bind('FormattedDateRange', RANGE_DEFINITION),
    FormattedDuration: bind('FormattedDuration', DURATION_DEFINITION),
    ElapsedTime: bind('ElapsedTime', ELAPSED_DEFINITION),
    Countdown: bind('Countdown', COUNTDOWN_DEFINITION),
    Ordinal: bind('Ordinal', ORDINAL_DEFINITION),
    formatter,
  };
}
