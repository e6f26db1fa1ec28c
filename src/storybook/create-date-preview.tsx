import type { ComponentType, ReactElement } from 'react';
import { chooseTag, DEFAULT_LOCALE, isDateFnsLocale } from '../core/locale/tag.js';
import type { Settings } from '../core/types/settings.js';
import { DateProvider, type DateProviderProps } from '../react/date-provider.js';

/**
 * What the toolbar offers. The settings' own locale and zone are always among them.
 *
 * @example
 * const options: DatePreviewOptions = { locales: ['de', 'ja'], timeZones: ['Asia/Tokyo'] };
 */
export interface DatePreviewOptions {
  /**
   * The languages to offer.
   * @default the tags in the locales setting, or else a few varied ones
   */
  locales?: readonly string[] | undefined;
  /**
   * The regional formats to offer.
   * @default a few varied ones
   */
  formatLocales?: readonly string[] | undefined;
  /**
   * The zones to offer.
   * @default a few from around the world
   */
  timeZones?: readonly string[] | undefined;
}

type Switch = 'locale' | 'timeZone' | 'hours' | 'clock';

interface ToolbarMenu {
  description: string;
  toolbar: {
    title?: string;
    icon: 'globe' | 'calendar' | 'pin' | 'time' | 'timer';
    dynamicTitle: boolean;
    items: { value: string; title: string; right?: string }[];
  };
}

/**
 * The parts of a Storybook preview that put the provider around every story.
 *
 * @example
 * const { decorators }: DatePreview = createDatePreview({ locale: 'de' });
 */
export interface DatePreview {
  decorators: ((
    Story: ComponentType,
    context: { globals: Record<string, unknown> },
  ) => ReactElement)[];
  globalTypes: Record<Switch | 'formatLocale', ToolbarMenu>;
  initialGlobals: Record<Switch, string> & { formatLocale?: string | undefined };
}

const SOME_LOCALES = ['en-US', 'en-GB', 'de', 'ja', 'ar-EG'];
const SOME_REGIONS = ['en-US', 'en-GB', 'de-DE', 'sv-SE', 'ja-JP'];
const SOME_ZONES = [
  'auto',
  'UTC',
  'America/Los_Angeles',
  'America/New_York',
  'Europe/Paris',
  'Asia/Kolkata',
  'Asia/Tokyo',
];

function menu(
  description: string,
  icon: ToolbarMenu['toolbar']['icon'],
  items: ToolbarMenu['toolbar']['items'],
): ToolbarMenu {
  return { description, toolbar: { title: description, icon, dynamicTitle: true, items } };
}

function tagOf(locale: Settings['locale']): string | undefined {
  return isDateFnsLocale(locale)
    ? locale.code
    : chooseTag(`${locale ?? ''}`, (tag) => tag === locale);
}

function languageName(tag: string): string {
  if (tag === 'auto') return "The viewer's language";
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag;
  } catch {
    // Intl refuses an app's own name for a locale, which is then shown as it is.
    return tag;
  }
}

/**
 * Creates the decorator and the toolbar for an app's Storybook. The toolbar switches the locale,
 * the regional format, the zone, 12 or 24 hours, and the clock. The clock starts frozen if the
 * settings have a `now`.
 *
 * @example
 * // .storybook/preview.ts
 * export default { ...createDatePreview({ locale: 'en-GB' }, { locales: ['de', 'ja'] }) };
 */
export function createDatePreview(
  settings: DateProviderProps = {},
  options: DatePreviewOptions = {},
): DatePreview {
  const { locale, formatLocale, timeZone, hour12, now } = settings;
  // Storybook puts globals into the URL, so each one is a string.
  const initialGlobals = {
    locale: tagOf(locale) || DEFAULT_LOCALE,
    formatLocale: tagOf(formatLocale) || undefined,
    timeZone: timeZone || 'auto',
    hours: hour12 == null ? 'locale' : hour12 ? '12' : '24',
    clock: now == null ? 'running' : 'frozen',
  };
  const ownLocales = Object.keys(settings.locales ?? {});
  const locales = new Set([
    initialGlobals.locale,
    ...(options.locales ?? (ownLocales.length ? ownLocales : SOME_LOCALES)),
  ]);
  const regions = new Set(
    [initialGlobals.formatLocale ?? [], options.formatLocales ?? SOME_REGIONS].flat(),
  );
  const timeZones = new Set([initialGlobals.timeZone, ...(options.timeZones ?? SOME_ZONES)]);
  const frozenAt = now ?? Date.now();

  const withProvider: DatePreview['decorators'][number] = (Story, { globals }) => {
    const chosen = (name: Switch): string => String(globals[name] ?? initialGlobals[name]);
    const region = String(globals.formatLocale ?? initialGlobals.formatLocale ?? 'locale');
    return (
      <DateProvider
        {...settings}
        locale={chosen('locale') === initialGlobals.locale ? locale : chosen('locale')}
        formatLocale={region === 'locale' ? undefined : region}
        timeZone={chosen('timeZone')}
        hour12={chosen('hours') === 'locale' ? undefined : chosen('hours') === '12'}
        now={chosen('clock') === 'frozen' ? frozenAt : undefined}
      >
        <Story />
      </DateProvider>
    );
  };

  return {
    decorators: [withProvider],
    initialGlobals,
    globalTypes: {
      locale: menu(
        'Locale',
        'globe',
        [...locales].map((value) => ({ value, title: languageName(value), right: value })),
      ),
      formatLocale: menu('Region', 'calendar', [
        { value: 'locale', title: 'Usual region' },
        ...[...regions].map((value) => ({ value, title: languageName(value), right: value })),
      ]),
      timeZone: menu(
        'Time zone',
        'pin',
        [...timeZones].map((value) => ({
          value,
          title: value === 'auto' ? "The viewer's zone" : value,
        })),
      ),
      hours: menu('12 or 24 hours', 'time', [
        { value: 'locale', title: 'Usual hours' },
        { value: '12', title: '12 hours' },
        { value: '24', title: '24 hours' },
      ]),
      clock: menu('Clock', 'timer', [
        { value: 'frozen', title: 'Frozen' },
        { value: 'running', title: 'Running' },
      ]),
    },
  };
}
