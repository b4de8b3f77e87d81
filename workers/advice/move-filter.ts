import { childOf, ENDS_WORD, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import type { MoveFilter } from '@/protocol/advice';
import { acrossCell, crossCellOf } from '../search/cells';
import type { MoveList } from '../search/move-list';
import { BLANK_TILE, type Rack, toTiles } from '../search/rack';

type Test = (move: number) => boolean;

function isInGraph(graph: WordGraph, moves: MoveList, move: number): boolean {
  let node = rootOf(graph);
  for (let index = 0; index < moves.length(move) && node !== NO_NODE; index++) {
    node = childOf(graph, node, moves.letter(move, index));
  }
  return node !== NO_NODE && (graph[node] & ENDS_WORD) !== 0;
}

/** One test for each part of the filter that is set. */
export function filterTests(filter: MoveFilter, moves: MoveList, rack: Rack, everyday: WordGraph): Test[] {
  const { square, tile, keepBlanks, length, text, everydayOnly } = filter;
  const tests: Test[] = [];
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
  if (everydayOnly) tests.push((move) => isInGraph(everyday, moves, move));
  if (text) tests.push((move) => moves.word(move).includes(text));
  return tests;
}
