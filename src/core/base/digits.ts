const DIGIT = /\p{Nd}/u;

/** The text with the decimal digits of any script, such as ٢٣ or २३, as ASCII's. */
export function asciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits together, from zero to nine.
    const code = digit.codePointAt(0)!;
    let before = 0;
    while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
    return `${before % 10}`;
  });
}

// Nearly every field is one of these, and looking it up is faster than building it.
const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 100 }, (_, number) =>
  `${number}`.padStart(2, '0'),
);

/** Pads a whole number with zeros, after its sign. */
export function pad(number: number, width: number = 2): string {
  if (number < 0) return `-${pad(-number, width - 1)}`;
  const digits = (width === 2 && TWO_DIGITS[number]) || `${number}`;
  return digits.length < width ? digits.padStart(width, '0') : digits;
}
