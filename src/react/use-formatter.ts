'use client';

import { useContext } from 'react';
import { type Formatter, formatterOver } from '../core/formatter.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { DateContextValue } from './context-value.js';
import { DateContext, useSettings } from './context.js';

interface Entry {
  settings: ResolvedSettings;
  formatter: Formatter;
}

// Kept here and not in the provider, so that an app without this hook bundles only what it renders.
const formatters = new WeakMap<DateContextValue | ResolvedSettings, Entry>();

function hydrationChangesSettings(context: DateContextValue): boolean {
  const { locale, timeZone, inputTimeZone, now, clockless } = context.server();
  return (
    [locale, timeZone, inputTimeZone].includes('auto') ||
    now !== context.client().now ||
    !!clockless
  );
}

function formatterFor(context: DateContextValue, settings: ResolvedSettings): Formatter {
  // If hydration changes no setting, one formatter serves before and after. It still follows the
  // settings, for a call that asks for "auto".
  const key = hydrationChangesSettings(context) ? settings : context;
  const entry: Entry = formatters.get(key) ?? {
    settings,
    formatter: formatterOver((): ResolvedSettings => ({ ...entry.settings, textOnly: true })),
  };
  formatters.set(key, entry);
  entry.settings = settings;
  return entry.formatter;
}

/**
 * The provider's formatter, for text outside a `<time>` element. It is the same object until a
 * setting changes, so it can go in a dependency list.
 *
 * @example
 * function DueField({ due }: { due: string }) {
 *   const formatter = useFormatter();
 *   return <input placeholder={formatter.date(due, 'long')} />;
 * }
 */
export function useFormatter(): Formatter {
  const context = useContext(DateContext);
  return formatterFor(context, useSettings(context));
}
