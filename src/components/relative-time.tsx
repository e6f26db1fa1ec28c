'use client';

import { forwardRef, type ReactElement } from 'react';
import { printValue } from '../core/format/print.js';
import { showRelative } from '../core/relative/relative.js';
import type { Job } from '../core/settings/job.js';
import type { DateValue, Shown } from '../core/types.js';
import { dateTimeAttribute } from '../core/value/place.js';
import { readValue } from '../core/value/read.js';
import type { UseRelativeTimeOptions } from '../react/use-relative-time.js';
import { useLiveShown } from '../react/use-shown.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<RelativeTime>`.
 *
 * @example
 * const Age = (props: RelativeTimeProps) => <RelativeTime threshold={{ days: 7 }} {...props} />;
 */
export interface RelativeTimeProps extends UseRelativeTimeOptions, ElementProps {
  /** A Date, an epoch, text, or an object from Temporal or a date library. */
  value: DateValue;
  /** Default: the value in the default `dateTime` format. `""` removes it. */
  title?: string | undefined;
}

function show(job: Job<RelativeTimeProps>, input: DateValue): Shown {
  const value = readValue(job, input);
  const shown = showRelative(job, value);
  shown.dateTime = dateTimeAttribute(job, value);
  shown.title =
    job.options.title ?? printValue(job, value.kind === 'date' ? 'date' : 'dateTime', value);
  return shown;
}

/**
 * Shows how long ago or how far ahead a time is, and keeps counting. It says "yesterday" only when
 * the display zone's calendar agrees.
 *
 * @example
 * <DateProvider now="2013-11-03T19:27:18Z">
 *   <RelativeTime value="2013-11-03T19:22:18Z" />
 * </DateProvider>
 * // → "5 minutes ago"
 */
export const RelativeTime = /* @__PURE__ */ forwardRef<HTMLElement, RelativeTimeProps>(
  function RelativeTime(props, ref): ReactElement {
    return useElement('time', props, ref, useLiveShown(props, props.value, show));
  },
);
