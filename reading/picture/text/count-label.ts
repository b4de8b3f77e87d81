import leven from 'leven';

const ENGLISH = ['letters', 'tiles'].flatMap((noun) => [
  ...['left', 'remain', 'remaining', 'in bag', 'in the bag'].map((words) => `${noun} ${words}`),
  `remaining ${noun}`,
]);
/** The last two are Wordfeud's Dutch and French. */
const LABELS = [...ENGLISH, 'bag', 'in bag', 'in the bag', 'tile bag', 'letters over', 'pieces restantes'];
/** This share of a label's letters may be misread. With more, "lives left" would pass. */
const MOST_WRONG = 0.2;

const lettersOf = (words: string): string => words.replace(/[ :#]/g, '');

/** Whether a caption calls its number the tiles left. Small letters are often misread, so it need only be near. */
export function isCountLabel(caption: string): boolean {
  const letters = lettersOf(caption);
  return LABELS.map(lettersOf).some((label) => leven(letters, label) <= MOST_WRONG * label.length);
}
