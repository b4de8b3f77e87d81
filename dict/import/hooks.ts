// Study programs such as Zyzzyva write a word between its hooks, the letters that can go before and after it:
// "bchm AA hls". Hooks can pass for words, but they stand in the order of the alphabet.

import { shareOf } from './headings';
import { sampleLines } from './layout';
import { forEachRow } from './rows';
import { type Collected, WordCollector } from './word-collector';

interface HookedWord {
  readonly front: string;
  readonly word: string;
  readonly back: string;
}

// A dot or a dash beside the word shows that it is still a word without that letter.
const WORD = '[-·•]?(?<word>[A-Z]{2,}[#$+%*^]?)[-·•]?';
const IN_COLUMNS = new RegExp(
  String.raw`^ *(?<front>[A-Z#$+%*^]*) *[\t,;|] *${WORD} *(?:[\t,;|] *(?<back>[A-Z#$+%*^]*) *(?:[\t,;|].*)?)?$`,
  'i',
);
/** Without columns, only their case tells hooks from the word. */
const BY_CASE = new RegExp(String.raw`^[\d \t,;|]*(?:(?<front>[a-z][a-z#$+%*^]*)[ \t,;|]+)?${WORD}(?:[ \t,;|].*)?$`);
const MAX_HEADING_LINES = 6;

function isAlphabetical(hooks: string): boolean {
  const letters = hooks.toUpperCase().replace(/[^A-Z]/g, '');
  return [...letters].every((letter, index) => index === 0 || letters[index - 1] < letter);
}

function readLine(line: string): HookedWord | undefined {
  for (const pattern of [IN_COLUMNS, BY_CASE]) {
    const { front = '', word, back = '' } = pattern.exec(line.replaceAll('"', ''))?.groups ?? {};
    if (word && isAlphabetical(front) && isAlphabetical(back)) return { front, word, back };
  }
}

function hasHooks(lines: readonly string[]): boolean {
  const start = lines.slice(0, MAX_HEADING_LINES).findIndex(readLine);
  if (start < 0) return false;
  const rows = lines.slice(start).flatMap((line) => readLine(line) ?? []);
  const hooked = rows.filter(({ front }) => front !== '');
  if (rows.length < (lines.length - start) * 0.75 || hooked.length < Math.max(2, rows.length / 20)) return false;
  if (shareOf(hooked, ({ front, word }) => /[a-z]/.test(front) && !/[a-z]/.test(word)) > 0.5) return true;
  // A short list of words such as AB and AD is alphabetical too, but none of its entries is empty or one letter.
  const isOneCase = shareOf(hooked, ({ front, word }) => /[a-z]/.test(front) === /[a-z]/.test(word)) > 0.5;
  return isOneCase && rows.some(({ front }) => front.length < 2) && rows.some(({ back }) => back !== '');
}

/** Collects the words of a list with hooks. Undefined for any other text. */
export function collectHookedWords(text: string): Collected | undefined {
  if (!hasHooks(sampleLines(text))) return undefined;
  const collector = new WordCollector('Line', []);
  let hasStarted = false;
  forEachRow(text, '\n', ({ line, cells: [cell] }) => {
    const word = readLine(cell)?.word;
    hasStarted ||= word !== undefined;
    if (word) collector.add(line, word);
    else collector.skip(line, cell, hasStarted ? 'no-word' : 'heading');
  });
  return { collector, take: null, doubt: null, note: 'The hooks on each side of a word were left out.' };
}
