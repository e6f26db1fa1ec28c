import { createFormatter, type Settings } from 'react-dateline';
import { createStore } from 'zustand';

export interface User {
  language: string;
  zone: string;
}

export const store = createStore<User>(() => ({ language: 'en-US', zone: 'America/New_York' }));

const formats = { dateTime: { default: { dateStyle: 'long', timeStyle: 'short' } } } as const;

export const select = (user: User): Settings => ({
  formats,
  locale: user.language,
  timeZone: user.zone,
});

/**
 * For code outside React. It asks the store at each call. In a component, call `useFormatter()`,
 * because this formatter would not make the component re-render.
 */
export const dates = createFormatter(() => select(store.getState()));
