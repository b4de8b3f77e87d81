const SMALL_SHARE = 0.25;

function countLetters(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // This bit makes a capital small. Letters of other scripts count too, since they are text that was not taken.
    if (((code | 32) >= 97 && (code | 32) <= 122) || code >= 0xc0) count++;
  }
  return count;
}

/** Few words from much text may be right, as with definitions, but it is also how a misread file looks. */
export function smallShareWarning(text: string, words: readonly string[]): string | undefined {
  const share = words.reduce((sum, word) => sum + word.length, 0) / countLetters(text);
  if (share >= SMALL_SHARE) return undefined;
  const figure = share < 0.01 ? 'less than 1%' : `only ${Math.round(share * 100)}%`;
  return `The words taken are ${figure} of the file's text. Check that they are the ones you meant.`;
}
