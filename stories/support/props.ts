// Which props each component shows, and in what order. The manual's tables of props use these lists too.

/** The props that components share, under their headings. */
export const SHARED_PROPS = {
  'Language and region': ['locale', 'formatLocale', 'hour12', 'weekStartsOn'],
  'Time zone': ['timeZone', 'inputTimeZone'],
  'Reading values': ['inputDateOrder', 'epochUnit'],
  Element: ['as', 'fallback', 'fallbackAs', 'titleFormat'],
};

export interface PropList {
  /** The component's own props, with the everyday ones first. */
  own: string[];
  /** The shared props that it accepts, but that change nothing. */
  ignored: string[];
}

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const list = (own: string, ignored = ''): PropList => ({
  own: words(own),
  ignored: words(ignored),
});

const LENGTH = `preset width units maxUnits rounding fractionDigits minFractionDigits keepZeros labels
  separator useGrouping format steps`;
const ONLY_FOR_DATES = 'formatLocale hour12 weekStartsOn titleFormat';
const ONLY_FOR_MOMENTS = 'timeZone inputTimeZone inputDateOrder epochUnit';

export const PROPS = {
  DateProvider: list(
    'formats locales features ssr timeZoneCookie onError element now clockOffset',
    'as',
  ),
  FormattedDate: list('value format'),
  FormattedTime: list('value format'),
  FormattedDateTime: list('value format'),
  RelativeTime: list(`value preset width threshold format precision numeric suffix capitalize tense
    rounding units steps wording title live now`),
  CalendarTime: list('value preset format dayOnly separator capitalize steps wording live now'),
  FormattedDateRange: list(
    'start end format preset endFallback endOptional startFallback startOptional endExclusive separator startFormat endFormat steps',
    'titleFormat',
  ),
  FormattedDuration: list(`value inputUnit ${LENGTH}`, `${ONLY_FOR_DATES} ${ONLY_FOR_MOMENTS}`),
  ElapsedTime: list(`start end ${LENGTH} wording live now inputUnit`, ONLY_FOR_DATES),
  Countdown: list(`end endText onEnd ${LENGTH} live now inputUnit`, ONLY_FOR_DATES),
  Ordinal: list('value gender', `${ONLY_FOR_DATES} ${ONLY_FOR_MOMENTS}`),
};
