import { expect } from 'storybook/test';

interface Played {
  canvasElement: HTMLElement;
  globals: Record<string, string>;
}

/** Expected text is written for the toolbar's first settings, and says nothing about others. */
export function hasFirstSettings({
  locale,
  formatLocale,
  timeZone,
  preset,
  hours,
  clock,
}: Played['globals']): boolean {
  return (
    locale === 'en-US' &&
    formatLocale === 'locale' &&
    timeZone === 'America/New_York' &&
    preset === 'built-in' &&
    hours === 'locale' &&
    clock === 'frozen'
  );
}

/** A play function that checks a story's text. */
export function shows(text: string): (context: Played) => Promise<void> {
  return async ({ canvasElement, globals }) => {
    if (hasFirstSettings(globals)) await expect(canvasElement).toHaveTextContent(text);
  };
}
