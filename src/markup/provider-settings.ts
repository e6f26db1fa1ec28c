import type { ElementType } from 'react';
import type { LocaleList } from '../core/types/locales.js';
import type { Settings } from '../core/types/settings.js';
import type { DateValue } from '../core/types/values.js';
import type { FallbackSettings } from './element-props.js';

/**
 * What the server render and the hydration pass assume. It is read when the provider mounts.
 *
 * @example
 * const ssr: SsrSettings = { timeZone: 'Europe/Paris', now: Date.now() };
 */
export interface SsrSettings {
  /** Stands in for an `"auto"` zone. Default: `"UTC"`, which static components always use. */
  timeZone?: string | undefined;
  /** Stands in for an `"auto"` `locale` or `formatLocale`. It can be the `Accept-Language` header. Default: `"en-US"`. */
  locale?: LocaleList | null | undefined;
  /** The request's time. With it, relative text matches in hooks too. */
  now?: DateValue;
  /** With `"absolute"`, the server prints dates and never reads the clock: for cached pages. */
  relativeTime?: 'relative' | 'absolute' | undefined;
}

/** What a provider and static components take beyond a formatter's settings. */
export interface ProviderSettings extends Settings, FallbackSettings {
  /** What every component renders in place of `<time>` or `<span>`, unless it has `as`. */
  element?: ElementType | undefined;
  /** What the server render and the hydration pass assume. Read once, when the provider mounts. */
  ssr?: SsrSettings | undefined;
}
