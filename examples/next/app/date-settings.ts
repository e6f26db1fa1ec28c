import type { Formats, Settings, ZonedTime } from 'react-dateline';

const formats = {
  date: {
    default: 'long',
    quarter: (t: ZonedTime): string => `Q${Math.ceil(t.month / 3)} ${t.year}`,
  },
  dateTime: { default: '%b %-d, %Y, %R %Z' },
} satisfies Formats;

declare module 'react-dateline' {
  interface Register {
    formats: typeof formats;
  }
}

/** Shared by the provider, the static components and their formatter. */
export const dateSettings = { locale: 'en-US', formats } satisfies Settings;
