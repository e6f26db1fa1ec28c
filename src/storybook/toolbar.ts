// The toolbar's menus, and the values that they put into Storybook's globals.

export interface MenuItem {
  value: string;
  title: string;
  right?: string;
}

export interface ToolbarMenu {
  description: string;
  toolbar: {
    title?: string;
    icon: 'globe' | 'calendar' | 'pin' | 'time' | 'timer';
    dynamicTitle: boolean;
    items: MenuItem[];
  };
}

/** A menu whose items have the values that a story can set, such as "Asia/Tokyo". */
export interface Menu {
  title: string;
  icon: ToolbarMenu['toolbar']['icon'];
  initial: string;
  items: MenuItem[];
}

/**
 * Storybook keeps a global in the URL only if it has just letters, digits, `_` and `-`, and it reads
 * digits back as a number. So "Asia/Tokyo" is stored as "Asia--Tokyo", and "24" as "24h".
 */
function toUrlSafe(value: string): string {
  return value
    .replaceAll('/', '--')
    .replaceAll('+', 'plus')
    .replace(/[^\w-]/g, '_')
    .replace(/^-?\d+$/, '$&h');
}

export function toToolbarMenu({ title, icon, initial, items }: Menu): ToolbarMenu {
  // The initial choice never goes into the URL, so it stays as the settings wrote it.
  const stored = items.map((item) =>
    item.value === initial ? item : { ...item, value: toUrlSafe(item.value) },
  );
  return { description: title, toolbar: { title, icon, dynamicTitle: true, items: stored } };
}

/** Returns what a global stands for, whether the toolbar or a story has set it. */
export function readChoice({ initial, items }: Menu, global: unknown): string {
  const given = String(global ?? initial);
  return items.find(({ value }) => toUrlSafe(value) === given)?.value ?? given;
}

export function localeItem(tag: string): MenuItem {
  return { value: tag, title: languageName(tag), right: tag };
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
