import { childOf, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import type { MoveFilter } from '@/protocol/advice';
import { acrossCell, crossCellOf } from '../search/cells';
import type { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { BLANK_TILE, toTiles } from '../search/rack';
import type { SearchedPosition } from './searched-position';

export type Test = (move: number) => boolean;

export const isFiltered = (filter: MoveFilter = {}): boolean => Object.values(filter).some(Boolean);

function isInGraph(graph: WordGraph, moves: MoveList, move: number): boolean {
  let node = rootOf(graph);
  for (let index = 0; index < moves.length(move) && node !== NO_NODE; index++) {
    node = childOf(graph, node, moves.letter(move, index));
  }
  return node !== NO_NODE && (graph[node] & ENDS_WORD) !== 0;
}

function takesTripleWord(grid: Grid, moves: MoveList, move: number): boolean {
  for (let cell = moves.start(move); cell < moves.end(move); cell++) if (grid.wordMultiplier[cell] === 3) return true;
  return false;
}

/** One test for each part of the filter that is set. */
export function filterTests({ buffers, lexicon }: SearchedPosition, filter: MoveFilter): Test[] {
  const { grid, moves, rack } = buffers;
  const { square, tile, keepBlanks, length, text, everydayOnly, leastScore, tripleWord } = filter;
  const tests: Test[] = [];
  if (leastScore) tests.push((move) => moves.score(move) >= leastScore);
  if (square) {
    const cells = [acrossCell(square), crossCellOf(acrossCell(square))];
    tests.push((move) => cells.some((cell) => moves.start(move) <= cell && cell < moves.end(move)));
  }
  if (tile) {
    const slots = rack.slotsOf[toTiles(tile)[0]];
    tests.push((move) => (slots & ~moves.kept(move)) !== 0);
  }
  if (keepBlanks) tests.push((move) => (rack.slotsOf[BLANK_TILE] & ~moves.kept(move)) === 0);
  if (length) tests.push((move) => moves.length(move) === length);
  if (tripleWord) tests.push((move) => takesTripleWord(grid, moves, move));
  // The search has then listed everyday words alone, but the player's dictionary may lack some of them.
  if (everydayOnly) tests.push((move) => isInGraph(lexicon.suggested, moves, move));
  if (text) tests.push((move) => moves.word(move).includes(text));
  return tests;
}
