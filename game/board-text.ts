// Reads a board as people type it and programs save it. The text is first cut into squares, in every way that gives
// 15 × 15 or 11 × 11. Each of those readings must account for the whole text. Where that leaves open where the squares
// lie, the rules of the game decide: the tiles form one group, which covers the centre.

import { tilesOn } from './board';
import { isConnected } from './connection';
import type { RulesId } from './rules';
import { readAccountedFor } from './typed-board/account';
import { MAX_BOARD_BYTES } from './typed-board/board-file';
import { dataGrids } from './typed-board/data-grids';
import type { Grid } from './typed-board/grid';
import { linesOf } from './typed-board/lines';
import { describeMisfit } from './typed-board/misfit';
import { dataOfCode, dataOfJson } from './typed-board/parse-data';
import type { TypedBoard, UnderstoodBoard } from './typed-board/read-grid';
import { textGrids } from './typed-board/text-grids';

export type { TypedBoard, UnderstoodBoard };

/** The widest drawing of a board takes about a quarter of this. JSON may be longer. */
const MAX_TEXT_LENGTH = 20_000;
const MAX_LINE_LENGTH = 3000;
const MAX_NESTING = 20;
/** More empty lines than these after the last text tell nothing more about the board. */
const LAST_EMPTY_LINES = 30;

const refusal = (code: string, message: string): TypedBoard => ({ ok: false, problem: { code, message } });

/** Plain letters, line feeds, plain signs for the lines of a drawn grid, and none of a terminal's colour codes. */
function plainText(text: string): string {
  const lines = text
    .replace(/\p{Cc}\[[\d;]+m/gu, '')
    // A letter in a circle is a blank.
    .replace(/[Ⓐ-Ⓩ]/g, (letter) => letter.toLowerCase())
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[│┃║¦]/g, '|')
    .replace(/[─━═]/g, '-')
    .replace(/[\u2500-\u257f]/g, '+')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'")
    .split(/\r+\n?|\n/);
  return lines.slice(0, lines.findLastIndex((line) => /[^\s,;"]/.test(line)) + 1 + LAST_EMPTY_LINES).join('\n');
}

const isTooLong = (text: string): boolean =>
  text.length > MAX_TEXT_LENGTH || text.split('\n').some(({ length }) => length > MAX_LINE_LENGTH);

function isTooDeep(text: string): boolean {
  let depth = 0;
  return (text.match(/[[\]{}]/g) ?? []).some((bracket) => {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    return depth > MAX_NESTING;
  });
}

const gridsOfText = (text: string): Iterable<Grid> => (isTooLong(text) ? [] : textGrids(linesOf(text)));

/** The reading that assumes the least. It is in doubt where another assumes as little. */
function likeliest(readings: readonly { typed: UnderstoodBoard; guesswork: number }[]): UnderstoodBoard {
  const [{ typed, guesswork }, ...others] = readings.toSorted((a, b) => a.guesswork - b.guesswork);
  const rival = others.find((other) => other.typed.board.join() !== typed.board.join());
  if (!rival) return typed;
  if (rival.guesswork > guesswork)
    return { ...typed, notes: [...typed.notes, 'The tiles would also fit in another place, so check their squares.'] };
  const cause = rival.typed.board.length === typed.board.length ? 'lie in two places' : 'be 15 × 15 or 11 × 11';
  const message = `The board may ${cause}. Write out its empty squares and no more, or give its size.`;
  return { ...typed, doubt: typed.doubt ?? { code: 'unclear-place', message } };
}

/** The best reading, or else why the first could not be used. */
function choose(grids: Iterable<Grid>, rules: RulesId | undefined): TypedBoard | undefined {
  const guessed: { typed: UnderstoodBoard; guesswork: number }[] = [];
  const exact: TypedBoard[] = [];
  let failure: TypedBoard | undefined;
  for (const grid of grids) {
    const typed = readAccountedFor(grid, rules);
    const isPlayable = typed.ok && isConnected(typed.board);
    if (isPlayable && !grid.guesswork) return typed;
    if (!grid.guesswork) exact.push(typed);
    else if (isPlayable) guessed.push({ typed, guesswork: grid.guesswork });
    else if (!typed.ok) failure ??= typed.problem.code === 'unknown-letter' ? undefined : typed;
    else if (tilesOn(typed.board).length > 1) failure = UNPLACED;
  }
  return guessed.length > 0 ? likeliest(guessed) : (exact.find(({ ok }) => ok) ?? exact[0] ?? failure);
}

const UNPLACED = refusal(
  'unclear-place',
  'It is not clear which squares the letters are on, since they form no group through the centre. Type 15 or 11 rows, with a dot for each empty square.',
);
const TOO_LONG = refusal(
  'too-long',
  `The text is too long for a board: the limit is ${MAX_BOARD_BYTES / 1000} kB of JSON, or ${MAX_TEXT_LENGTH / 1000} kB of other text in lines of up to ${MAX_LINE_LENGTH} characters.`,
);

/** Reads a typed or saved board. A small letter is a played blank, unless there are too many for that. */
export function parseBoardText(source: string, rules?: RulesId): TypedBoard {
  if (source.length > MAX_BOARD_BYTES) return TOO_LONG;
  const text = plainText(source);
  if (isTooDeep(text)) return refusal('too-deep', `The brackets are nested more than ${MAX_NESTING} deep.`);
  const json = dataOfJson(text);
  if (!json && /^\s*\{\s*"/.test(text)) return refusal('malformed', 'The text starts as JSON, but is not valid JSON.');
  if (!json && isTooLong(text)) return TOO_LONG;
  const data = json ?? dataOfCode(text);
  const fromData = choose(
    dataGrids(data, (inner) => gridsOfText(plainText(inner))),
    rules,
  );
  const fromText = json || fromData?.ok ? undefined : choose(gridsOfText(text), rules);
  return (fromText?.ok ? fromText : (fromData ?? fromText)) ?? refusal('wrong-size', describeMisfit(text, data));
}
