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
  /**
   * The zone that the server uses for `"auto"`. Static components ignore it.
   * @default "UTC"
   */
  timeZone?: string | null | undefined;
  /**
   * The locale that the server uses for `"auto"`. It can be the `Accept-Language` header.
   * @default "en-US"
   */
  locale?: LocaleList | null | undefined;
  /**
   * The time of the request. With it, the browser hydrates with the same
   * present, so hooks match too.
   * @default the clock
   */
  now?: DateValue;
  /**
   * With `"absolute"`, the server prints dates in place of relative words and never reads the
   * clock. Use it for cached pages.
   * @default "relative"
   */
  relativeTime?: 'relative' | 'absolute' | null | undefined;
}

/** What a provider and static components take beyond a formatter's settings. */
export interface ProviderSettings extends Settings, FallbackSettings {
  /**
   * A tag or a component that every component renders in place of `<time>` or
   * `<span>`, unless it has `as`.
   * @default none
   */
  element?: ElementType | null | undefined;
  /**
   * What the server render and the hydration pass assume. It is read once,
   * when the provider mounts.
   * @default {}
   */
  ssr?: SsrSettings | null | undefined;
}
