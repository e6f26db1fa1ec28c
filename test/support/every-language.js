// Checks that run in Node and in each browser. They go there as text, so they use nothing from outside
// but their arguments. Each gives what is wrong.

export function languagesOfIntl() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((a) => letters.map((b) => a + b));
  const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((c) => pair + c))];
  // Chromium lists some that it has no data for.
  return [...new Set(Intl.DateTimeFormat.supportedLocalesOf(codes))].filter(
    (tag) => !/^M\d/.test(new Date(0).toLocaleDateString(tag, { month: 'long' })),
  );
}

/** Under English, a region brings no word or digit of its own, and its order for the numbers. */
export function checkRegions(kit, languages) {
  const at = new Date('2033-11-22T17:48:59Z');
  const ENGLISH = /Tuesday|November|Nov|at|[AP]M|UTC|Coordinated Universal Time|[\d\s.,:/#)-]/g;
  const VALUES = { year: 33, month: 11, day: 22 };
  return languages.flatMap((formatLocale) => {
    const wrong = [];
    const formatter = kit.createFormatter({
      formatLocale,
      timeZone: 'UTC',
      onError: (error) => wrong.push(error.message),
    });
    for (const method of ['date', 'time', 'dateTime']) {
      for (const name of ['default', 'short', 'medium', 'long', 'full']) {
        const text = formatter[method](at, name);
        if (!text || text.replace(ENGLISH, '')) wrong.push(text);
      }
    }
    const intl = (options) =>
      new Intl.DateTimeFormat(formatLocale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    const order = intl({ dateStyle: 'short' })
      .formatToParts(at)
      .flatMap(({ type }) => VALUES[type] ?? []);
    const short = formatter.date(at, 'short');
    if (`${short.match(/\d+/g).map((number) => number % 100)}` !== `${order}`) wrong.push(short);
    if (formatter.time(at).includes('PM') !== intl({ hour: 'numeric' }).resolvedOptions().hour12)
      wrong.push('hours');
    return wrong.map((text) => `${formatLocale}: ${text}`);
  });
}

/** For each kind of format and of value, the parts join to the text. */
export function checkParts(kit, languages) {
  const values = [
    '2024-12-30T17:48:59.5Z',
    '2024-12-30 04:05',
    '2024-12-30',
    '2024-12',
    '--12-30',
    '17:48',
    '-000043-03-15',
  ];
  const formats = [
    ['short'],
    ['full', { timeZone: '+05:45' }],
    [{ month: 'short', year: 'numeric' }],
    [{ month: 'numeric', year: 'numeric' }],
    [{ dateStyle: 'full', calendar: 'buddhist' }],
    [{ year: 'numeric', month: 'numeric', day: 'numeric', calendar: 'persian' }],
    [{ month: 'numeric', year: '2-digit', calendar: 'hebrew' }],
    ['short', { formatLocale: 'bg' }],
    ['%A %-d %B %Y, %r %Z'],
    [(t) => `${t.month}`],
  ];
  return languages.flatMap((locale) => {
    const formatter = kit.createFormatter({ locale, timeZone: 'Europe/Paris', onError() {} });
    return formats.flatMap((rest) =>
      values.flatMap((value) => {
        const method = value.length > 15 ? 'dateTime' : value === '17:48' ? 'time' : 'date';
        const text = formatter[method](value, ...rest);
        const joined = formatter[`${method}Parts`](value, ...rest)
          .map((part) => part.value)
          .join('');
        return joined === text ? [] : `${locale} ${value}: ${joined} is not ${text}`;
      }),
    );
  });
}
