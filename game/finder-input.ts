import type { FinderQuery } from './finder';
import { foldLetters } from './fold-letters';
import type { Problem } from './problem';
import { BLANK, EMPTY, MAX_WORD_LENGTH, MIN_WORD_LENGTH } from './rules';

const MAX_TILES = MAX_WORD_LENGTH;
// A line may be twice a board's width, so that spare empty squares at its ends do no harm.
const MAX_SQUARES = 2 * MAX_WORD_LENGTH;

export type Parsed<Fields> = ({ readonly ok: true } & Fields) | { readonly ok: false; readonly problem: Problem };

const refuse = (code: string, message: string): Parsed<never> => ({ ok: false, problem: { code, message } });

/** A pasted field often ends in a line break, which is no tile. The look back keeps the search linear. */
const tidy = (text: string): string => foldLetters(text.replace(/(?<![\r\n])[\r\n]+$/, '')).replace(/\s/g, ' ');

/** Turns a rack as a player types it into capitals and `?`. */
export function parseRack(text: string): Parsed<Pick<FinderQuery, 'rack'>> {
  const typed = tidy(text);
  const stray = /[^A-Z?*_, ]/u.exec(typed);
  if (stray) {
    const advice = 'Type the letters A to Z, and ?, * or _ for a blank.';
    return refuse('unknown-letter', `The rack holds "${stray[0]}". ${advice}`);
  }
  const groups = typed.trim().split(/ +/);
  const spacesSeparate = typed.includes(',') || (groups.length > 1 && groups.every((group) => group.length === 1));
  const rack = (spacesSeparate ? typed.replace(/[, ]/g, '') : typed).replace(/[*_ ]/g, BLANK);
  if (rack.length > MAX_TILES) {
    return refuse('rack-too-long', `The rack has ${rack.length} tiles, but the limit is ${MAX_TILES}.`);
  }
  return { ok: true, rack };
}

/** Turns one line of the board as a player types it into capitals and `.`. */
export function parseLine(text: string): Parsed<Omit<FinderQuery, 'rack' | 'rules'>> {
  const typed = tidy(text);
  const edgeAtStart = typed.trimStart().startsWith('|');
  const rest = edgeAtStart ? typed.trimStart().slice(1) : typed;
  const edgeAtEnd = rest.trimEnd().endsWith('|');
  const line = (edgeAtEnd ? rest.trimEnd().slice(0, -1) : rest).replace(/[_ ]/g, EMPTY);
  if (line.includes('|')) {
    return refuse('misplaced-edge', "A | is the board's edge, so it can stand only at an end of the line.");
  }
  const stray = /[^A-Z.]/u.exec(line);
  if (stray) {
    const advice = 'Type the letters A to Z, a dot for an empty square, and | for an edge.';
    return refuse('unknown-letter', `The line holds "${stray[0]}". ${advice}`);
  }
  if (line.length > MAX_SQUARES) {
    return refuse('line-too-long', `The line has ${line.length} squares, but the limit is ${MAX_SQUARES}.`);
  }
  return { ok: true, line, edgeAtStart, edgeAtEnd };
}

/** Turns one word as a player types it into capitals. */
export function parseWord(text: string): Parsed<{ readonly word: string }> {
  const word = tidy(text).trim();
  const stray = /[^A-Z]/u.exec(word);
  if (stray) {
    const name = stray[0] === ' ' ? 'a space' : `"${stray[0]}"`;
    return refuse('unknown-letter', `A word has only the letters A to Z, and this one holds ${name}.`);
  }
  if (word.length < MIN_WORD_LENGTH || word.length > MAX_WORD_LENGTH) {
    const limits = `${MIN_WORD_LENGTH} to ${MAX_WORD_LENGTH}`;
    return refuse('wrong-length', `A word has ${limits} letters, not ${word.length}.`);
  }
  return { ok: true, word };
}
