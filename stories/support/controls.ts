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
    timeZone: select([...ZONES, '+05:30', 'input'], category),
    inputTimeZone: select(ZONES, category),
    epochUnit: select(['milliseconds', 'seconds'], category),
  };
}

export const sharedControls: Record<string, InputType> = {
  as: {
    ...select(['time', 'span', 'strong', null], 'Element'),
    table: { category: 'Element', type: { summary: 'tag name | null' } },
  },
  fallback: { ...textControl, table: { category: 'Element' } },
  ...overrideControls('Overrides'),
};
