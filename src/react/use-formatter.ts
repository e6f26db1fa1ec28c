'use client';

import { useContext } from 'react';
import { type Formatter, formatterOver } from '../core/formatter.js';
import type { Scope } from '../core/settings/scope.js';
import type { Config } from './config.js';
import { ConfigContext, useScope } from './context.js';

interface Entry {
  scope: Scope;
  formatter: Formatter;
}

// Kept here and not in the provider, so that an app without this hook bundles only what it renders.
const formatters = new WeakMap<Config | Scope, Entry>();

function hydrationChangesSettings(config: Config): boolean {
  const { locale, timeZone, inputTimeZone, now, clockless } = config.server();
  return (
    [locale, timeZone, inputTimeZone].includes('auto') || now !== config.client().now || !!clockless
  );
}

function formatterFor(config: Config, scope: Scope): Formatter {
  // If hydration changes no setting, one formatter serves before and after. It still follows the
  // scope, for a call that asks for "auto".
  const key = hydrationChangesSettings(config) ? scope : config;
  const entry: Entry = formatters.get(key) ?? {
    scope,
    formatter: formatterOver((): Scope => entry.scope),
  };
  formatters.set(key, entry);
  entry.scope = scope;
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
  const config = useContext(ConfigContext);
  return formatterFor(config, useScope(config));
}
