export function capitalize(text: string, tag: string): string {
  // Georgian has capitals, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}
