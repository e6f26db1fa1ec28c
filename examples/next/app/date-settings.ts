import { type Formats, patterns, type Settings, type ZonedTime } from 'react-dateline/mini';
import type { formats as feedFormats } from '../recipes/feed';

const formats = {
  date: {
    default: 'long',
    quarter: (t: ZonedTime): string => `Q${Math.ceil(t.month / 3)} ${t.year}`,
  },
  dateTime: { default: '%b %-d, %Y, %R %Z' },
} satisfies Formats;

declare module 'react-dateline/mini' {
  interface Register {
    formats: typeof formats & typeof feedFormats;
  }
}

/** Shared by the provider, the static components and their formatter. */
export const dateSettings = { locale: 'en-US', features: [patterns], formats } satisfies Settings;
