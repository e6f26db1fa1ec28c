/** The directives and flags that the playground offers, by group, with what each prints. */
export const DIRECTIVES: Record<string, Record<string, string>> = {
  Date: {
    '%Y': 'Year',
    '%y': 'Year in its century',
    '%C': 'Century',
    '%B': 'Month',
    '%b': 'Short month',
    '%m': 'Month number',
    '%d': 'Day',
    '%e': 'Day, blank-padded',
    '%o': 'Day as written in a date',
    '%j': 'Day of the year',
    '%A': 'Weekday',
    '%a': 'Short weekday',
  },
  Time: {
    '%H': 'Hour of 24',
    '%k': 'Hour of 24, blank-padded',
    '%I': 'Hour of 12',
    '%l': 'Hour of 12, blank-padded',
    '%M': 'Minute',
    '%S': 'Second',
    '%L': 'Milliseconds',
    '%N': 'Nanoseconds',
    '%p': 'AM or PM',
    '%P': 'am or pm',
    '%s': 'Epoch seconds',
    '%Q': 'Epoch milliseconds',
  },
  'Zones and weeks': {
    '%Z': 'Zone abbreviation',
    '%z': 'Offset',
    '%:z': 'Offset with a colon',
    '%u': 'Weekday, Monday is 1',
    '%w': 'Weekday, Sunday is 0',
    '%G': 'ISO week year',
    '%g': 'ISO week year, short',
    '%V': 'ISO week',
    '%U': 'Week, from Sunday',
    '%W': 'Week, from Monday',
  },
  Combinations: {
    '%F': 'ISO date',
    '%D': 'US date',
    '%v': 'VMS date',
    '%T': 'Time',
    '%R': 'Hour and minute',
    '%r': '12-hour time',
    '%c': 'Date and time',
    '%+': 'With zone',
  },
  Flags: {
    '%-d': 'No padding',
    '%_d': 'Pad with blanks',
    '%0e': 'Pad with zeros',
    '%^B': 'Upper case',
    '%#p': 'Swap case',
    '%5d': 'Width',
    '%6N': 'Digits of a fraction',
    '%%': 'A percent sign',
  },
};

/** What the directives of other languages are in Ruby: MySQL's minutes, and Python's microseconds. */
const MEANT: Record<string, string> = { '%i': '%M', '%f': '%6N' };

/** Says which parts of a pattern look like directives but are none. `print` prints one directive. */
export function findMistakes(pattern: string, print: (directive: string) => string): string[] {
  // As Ruby does, the kit prints an unknown directive as it is written.
  const isUnknown = (directive: string): boolean => print(directive) === directive;
  const written = pattern.match(/%[-_0^#]*\d*:*[EO]?.?/g) ?? [];
  return [...new Set(written)].filter(isUnknown).map((directive) => {
    const letter = `%${directive.at(-1)}`;
    const likely = [MEANT[letter], letter.toUpperCase(), letter.toLowerCase()].find(
      (each) => each && each !== '%%' && !isUnknown(each),
    );
    const fix = likely ? `Did you mean ${likely}?` : 'For a percent sign, write %%.';
    return `${directive} is not a directive, so it is printed as it is. ${fix}`;
  });
}
