// Study programs such as Zyzzyva write a word between its hooks, the letters that can go before and after it:
// "bchm AA hls". Hooks can pass for words, but they stand in the order of the alphabet.

import { shareOf } from './headings';
import type { ReducedText } from './hunspell';
import { sampleLines } from './layout';

// A dot or a dash beside the word shows that it is still a word without that letter.
const WORD = '[-·•]?(?<word>[A-Z]{2,}[#$+%*^]?)[-·•]?';
const SMALL_HOOKS = new RegExp(
  String.raw`^[\d \t,;|]*(?:(?<front>[a-z][a-z#$+%*^]*)[ \t,;|]+)?${WORD}(?:[ \t,;|].*)?$`,
);
/** Where hooks and word are in the same case, only their columns tell them apart. */
const HOOK_COLUMNS = new RegExp(
  String.raw`^ *(?<front>[A-Z#$+%*^]*) *[\t,;|] *${WORD} *(?:[\t,;|] *(?<back>[A-Z#$+%*^]*) *(?:[\t,;|].*)?)?$`,
  'i',
);

function isAlphabetical(hooks: string): boolean {
  const letters = hooks.toUpperCase().replace(/[^A-Z]/g, '');
  return [...letters].every((letter, index) => index === 0 || letters[index - 1] < letter);
}

function fits(pattern: RegExp, lines: readonly string[]): boolean {
  const rows = lines.map((line) => pattern.exec(line)?.groups).filter((groups) => groups !== undefined);
  const fronts = rows.map(({ front = '' }) => front);
  if (rows.length < lines.length * 0.9 || fronts.every((front) => front === '')) return false;
  if (shareOf(rows, ({ front = '', back = '' }) => isAlphabetical(front) && isAlphabetical(back)) < 0.98) return false;
  // A short list of words such as AB and AD is alphabetical too, but none of its entries is empty or one letter.
  return pattern === SMALL_HOOKS || (fronts.some((front) => front.length < 2) && rows.some(({ back }) => back));
}

/** The words of a list with hooks. Undefined for any other text. */
export function withoutHooks(text: string): ReducedText | undefined {
  const lines = sampleLines(text);
  const pattern = [SMALL_HOOKS, HOOK_COLUMNS].find((candidate) => fits(candidate, lines));
  return (
    pattern && {
      text: text.replace(/.+/g, (line) => pattern.exec(line)?.groups?.word ?? line),
      note: 'The hooks on each side of a word were left out.',
    }
  );
}
