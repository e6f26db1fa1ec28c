const DIGIT = /\p{Nd}/u;

/** Replaces the decimal digits of any script, such as ٢٣ or २३, with ASCII digits. */
export function asciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits together from zero to nine, so
    // counting back gives the value.
    const code = digit.codePointAt(0)!;
    let before = 0;
    while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
    return `${before % 10}`;
  });
}

/** Pads a whole number with zeros. A minus sign counts towards the width: `pad(-5, 3)` is "-05". */
export function pad(number: number, width: number = 2): string {
  return number < 0 ? `-${pad(-number, width - 1)}` : `${number}`.padStart(width, '0');
}
