import type { ComponentType, ReactElement } from 'react';
import { chooseTag, DEFAULT_LOCALE, isDateFnsLocale } from '../core/locale/tag.js';
import type { Settings } from '../core/types/settings.js';
import type { DateProviderProps } from '../react/date-provider.js';
import { CanvasLink } from './canvas-link.js';
import { ProviderWithClock } from './provider-with-clock.js';
import { localeItem, type Menu, readChoice, type ToolbarMenu, toToolbarMenu } from './toolbar.js';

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
  /**
   * Where the clock stands when it starts to run: at the device's time, or at the settings' `now`.
   * With `"now"`, stories with fixed dates go on from what they showed while frozen.
   * @default "device"
   */
  clockRunsFrom?: 'device' | 'now' | undefined;
}

type Switch = 'locale' | 'timeZone' | 'hours' | 'clock';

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

function tagOf(locale: Settings['locale']): string | undefined {
  return isDateFnsLocale(locale)
    ? locale.code
    : chooseTag(`${locale ?? ''}`, (tag) => tag === locale);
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
  const { locale, timeZone, hour12, now } = settings;
  const initialGlobals = {
    locale: tagOf(locale) || DEFAULT_LOCALE,
    formatLocale: tagOf(settings.formatLocale) || undefined,
    timeZone: timeZone || 'auto',
    hours: hour12 == null ? 'locale' : hour12 ? '12' : '24',
    clock: now == null ? 'running' : 'frozen',
  };
  const menus = menusFor(initialGlobals, Object.keys(settings.locales ?? {}), options);
  const frozenAt = now ?? Date.now();

  const withProvider: DatePreview['decorators'][number] = (Story, context) => {
    const { globals } = context;
    const chosen = mapMenus(menus, (menu, name) => readChoice(menu, globals[name]));
    const isFrozen = chosen.clock === 'frozen';
    // The story and the decorators inside this one get "Asia/Tokyo", and not the URL's form of it.
    const formatLocale = globals.formatLocale && chosen.formatLocale;
    const update = { globals: { ...globals, ...chosen, formatLocale } };
    return (
      <ProviderWithClock
        {...settings}
        locale={chosen.locale === initialGlobals.locale ? locale : chosen.locale}
        formatLocale={chosen.formatLocale === 'locale' ? undefined : chosen.formatLocale}
        timeZone={chosen.timeZone}
        hour12={chosen.hours === 'locale' ? undefined : chosen.hours === '12'}
        now={isFrozen ? frozenAt : undefined}
        startAt={!isFrozen && options.clockRunsFrom === 'now' ? now : undefined}
      >
        <Story {...(update as object)} />
        <CanvasLink context={context} />
      </ProviderWithClock>
    );
  };
  return {
    decorators: [withProvider],
    initialGlobals,
    globalTypes: mapMenus(menus, toToolbarMenu),
  };
}

type MenuName = keyof DatePreview['globalTypes'];

function mapMenus<Result>(
  menus: Record<MenuName, Menu>,
  convert: (menu: Menu, name: string) => Result,
): Record<MenuName, Result> {
  const entries = Object.entries(menus).map(([name, menu]) => [name, convert(menu, name)]);
  return Object.fromEntries(entries) as Record<MenuName, Result>;
}

function menusFor(
  initial: DatePreview['initialGlobals'],
  ownLocales: string[],
  options: DatePreviewOptions,
): Record<MenuName, Menu> {
  const withInitial = (first: string | undefined, others: readonly string[]): string[] => [
    ...new Set(first ? [first, ...others] : others),
  ];
  const locales = options.locales ?? (ownLocales.length ? ownLocales : SOME_LOCALES);
  const regions = withInitial(initial.formatLocale, options.formatLocales ?? SOME_REGIONS);
  return {
    locale: {
      title: 'Locale',
      icon: 'globe',
      initial: initial.locale,
      items: withInitial(initial.locale, locales).map(localeItem),
    },
    formatLocale: {
      title: 'Region',
      icon: 'calendar',
      initial: initial.formatLocale ?? 'locale',
      items: [{ value: 'locale', title: 'Usual region' }, ...regions.map(localeItem)],
    },
    timeZone: {
      title: 'Time zone',
      icon: 'pin',
      initial: initial.timeZone,
      items: withInitial(initial.timeZone, options.timeZones ?? SOME_ZONES).map((value) => ({
        value,
        title: value === 'auto' ? "The viewer's zone" : value,
      })),
    },
    hours: {
      title: '12 or 24 hours',
      icon: 'time',
      initial: initial.hours,
      items: [
        { value: 'locale', title: 'Usual hours' },
        { value: '12', title: '12 hours' },
        { value: '24', title: '24 hours' },
      ],
    },
    clock: {
      title: 'Clock',
      icon: 'timer',
      initial: initial.clock,
      items: [
        { value: 'frozen', title: 'Frozen' },
        { value: 'running', title: 'Running' },
      ],
    },
  };
}
