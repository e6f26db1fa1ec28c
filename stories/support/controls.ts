import type { InputType } from 'storybook/internal/types';
import { LOCALES, ZONES } from './settings';

function select(options: unknown[], category?: string): InputType {
  return { control: 'select', options, table: { category } };
}

export function choice(...options: string[]): InputType {
  return { control: 'inline-radio', options };
}

export const textControl: InputType = { control: 'text' };

export const formatControl: InputType = {
  control: 'text',
  table: { type: { summary: 'name | pattern | Intl options | pinned pattern | function' } },
};

/** Controls for the settings that every component can override. */
export function overrideControls(category?: string): Record<string, InputType> {
  return {
    locale: select(
      LOCALES.map(({ tag }) => tag),
      category,
    ),
    formatLocale: select(['en-US', 'en-GB', 'de-DE', 'sv-SE', 'ja-JP'], category),
    timeZone: select([...ZONES, '+05:30', 'input'], category),
    inputTimeZone: select(ZONES, category),
    inputDateOrder: select(['DMY', 'MDY'], category),
    epochUnit: select(['milliseconds', 'seconds', 'microseconds', 'nanoseconds'], category),
    hour12: { control: 'boolean', table: { category } },
    titleFormat: {
      ...select(['short', 'long', 'full', null], category),
      table: { category, type: { summary: 'dateTime format | null' } },
    },
  };
}

export const sharedControls: Record<string, InputType> = {
  as: {
    ...select(['time', 'span', 'strong', null], 'Element'),
    table: { category: 'Element', type: { summary: 'tag name | component | null' } },
  },
  fallback: { ...textControl, table: { category: 'Element' } },
  fallbackAs: {
    ...select(['span', 'em', null]),
    table: { category: 'Element', type: { summary: 'tag name | component | null' } },
  },
  ...overrideControls('Overrides'),
};

export function presetControl(...names: string[]): InputType {
  return { ...choice('default', ...names), table: { type: { summary: 'name' } } };
}

export const durationControls: Record<string, InputType> = {
  width: choice('long', 'short', 'narrow', 'digital'),
  preset: presetControl('clock'),
  format: textControl,
  separator: textControl,
  rounding: choice('down', 'nearest', 'up'),
  maxUnits: { control: { type: 'number', min: 1 } },
  fractionDigits: { control: { type: 'number', min: 0, max: 9 } },
};
