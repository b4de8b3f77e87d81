// Reads a board as people type it and programs save it. The text is first cut into squares, in every way that gives
// 15 × 15 or 11 × 11, and then each square is read. Where the text leaves open where the squares lie, the rules of the
// game decide: the tiles form one group, which covers the centre.

import { tilesOn } from './board';
import { isConnected } from './connection';
import { alignedGrids } from './typed-board/aligned-grids';
import { MAX_BOARD_BYTES } from './typed-board/board-file';
import { countedGrids } from './typed-board/counted-grids';
import { dataGrids, parseData } from './typed-board/data-grids';
import type { Grid } from './typed-board/grid';
import { linesOf } from './typed-board/lines';
import { namedColumnGrids } from './typed-board/named-columns';
import { withRowsOnLines } from './typed-board/one-line';
import { readGrid, type TypedBoard, type UnderstoodBoard } from './typed-board/read-grid';
import { sizeProblem } from './typed-board/size-problem';

export type { TypedBoard, UnderstoodBoard };

/** JSON may spread a board over more lines than this, but no typed grid does. */
const MAX_LINES = 500;
const TOO_LONG: TypedBoard = {
  ok: false,
  problem: { code: 'wrong-size', message: 'The text is far too long for a board.' },
};

const isTooLong = (text: string): boolean => text.split('\n').length > MAX_LINES;

/** Plain letters, line feeds, plain signs for the lines of a drawn grid, and none of a terminal's colour codes. */
function plainText(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]+m/gu, '')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/\r+\n?/g, '\n')
    .replace(/[│┃║¦]/g, '|')
    .replace(/[─━═]/g, '-')
    .replace(/[\u2500-\u257f]/g, '+')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

function* gridsOfText(text: string): Generator<Grid> {
  if (isTooLong(text)) return;
  const lines = linesOf(withRowsOnLines(text));
  yield* namedColumnGrids(text);
  yield* countedGrids(lines);
  yield* alignedGrids(lines);
}

/** The first grid that can be read, or else why the first could not. */
function choose(grids: Iterable<Grid>): TypedBoard | undefined {
  const loose: UnderstoodBoard[] = [];
  let failure: TypedBoard | undefined;
  let unplaced: UnderstoodBoard | undefined;
  for (const grid of grids) {
    const typed = readGrid(grid);
    if (!typed.ok) failure ??= grid.isLoose ? undefined : typed;
    else if (!grid.isLoose) return loose[0] ?? typed;
    else if (isConnected(typed.board)) loose.push(typed);
    else unplaced ??= typed;
  }
  const [first] = loose;
  if (first && loose.some(({ board }) => board.length !== first.board.length)) {
    const message = 'The board may be 15 × 15 or 11 × 11. Write out its empty squares, or give its size.';
    return { ...first, doubt: first.doubt ?? { code: 'unclear-size', message } };
  }
  if (first && loose.some(({ board }) => board.join() !== first.board.join())) {
    const note = 'The tiles would also fit a little further over, so check their squares.';
    return { ...first, notes: [...(first.notes ?? []), note] };
  }
  if (first || failure || !unplaced || tilesOn(unplaced.board).length < 2) return first ?? failure;
  const message =
    'It is not clear which squares the letters are on, since they form no group through the centre. Type 15 or 11 rows, with a dot for each empty square.';
  return { ok: false, problem: { code: 'unclear-place', message } };
}

/** Reads a typed or saved board. A small letter is a played blank, unless there are too many for that. */
export function parseBoardText(source: string): TypedBoard {
  if (source.length > MAX_BOARD_BYTES) return TOO_LONG;
  const text = plainText(source);
  const data = parseData(text);
  const fromData = data === undefined ? undefined : choose(dataGrids(data, (inner) => gridsOfText(plainText(inner))));
  if (fromData?.ok) return fromData;
  if (data === undefined && isTooLong(text) && !/^\s*[[{]/.test(text)) return TOO_LONG;
  const fromText = choose(gridsOfText(text));
  const failure = data === undefined ? fromText : fromData;
  return fromText?.ok ? fromText : (failure ?? { ok: false, problem: sizeProblem(text, data) });
}
