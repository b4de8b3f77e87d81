import { childOf, ENDS_WORD, hasWord, NO_NODE, rootOf, type WordGraph } from '@/dict/word-graph';
import {
  type Direction,
  letterAt,
  type PlacedTile,
  runThrough,
  type Square,
  spell,
  step,
  withTiles,
} from '@/game/board';
import type { Move } from '@/game/move';
import { isAnchor } from '@/game/placement';
import { ALPHABET, BLANK, EMPTY } from '@/game/rules';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';

export interface SolverPosition extends BoardWithPremiums {
  readonly rack: string;
}

function playsAlong(graph: WordGraph, position: SolverPosition, direction: Direction): Move[] {
  const { board } = position;
  const moves: Move[] = [];
  const crossWordResults = new Map<string, boolean>();
  const crossWordHolds = (tile: PlacedTile): boolean => {
    const key = `${tile.row},${tile.col}${tile.letter}`;
    if (!crossWordResults.has(key)) {
      const run = runThrough(withTiles(board, [tile]), tile, direction === 'across' ? 'down' : 'across');
      crossWordResults.set(key, run.length === 1 || hasWord(graph, spell(run)));
    }
    return crossWordResults.get(key) === true;
  };
  const extend = (square: Square, node: number, rack: string, tiles: PlacedTile[], isAnchored: boolean): void => {
    const next = step(square, direction, 1);
    const standing = letterAt(board, square);
    if (standing !== EMPTY) {
      const child = childOf(graph, node, ALPHABET.indexOf(standing.toUpperCase()));
      if (child !== NO_NODE) extend(next, child, rack, tiles, isAnchored);
      return;
    }
    if (isAnchored && graph[node] & ENDS_WORD) moves.push({ tiles, score: scorePlay(position, tiles).score });
    if (Math.max(square.row, square.col) >= board.length) return;
    const touches = isAnchor(board, square);
    for (const held of new Set(rack)) {
      for (const letter of held === BLANK ? ALPHABET.toLowerCase() : held) {
        const child = childOf(graph, node, ALPHABET.indexOf(letter.toUpperCase()));
        const tile = { row: square.row, col: square.col, letter };
        if (child === NO_NODE || (touches && !crossWordHolds(tile))) continue;
        extend(next, child, rack.replace(held, ''), [...tiles, tile], isAnchored || touches);
      }
    }
  };
  for (let row = 0; row < board.length; row++) {
    for (let col = 0; col < board.length; col++) {
      const start = { row, col };
      const isInReach = [...position.rack].some((_, distance) => isAnchor(board, step(start, direction, distance)));
      const isFree = letterAt(board, step(start, direction, -1)) === EMPTY;
      if (isFree && (isInReach || letterAt(board, start) !== EMPTY))
        extend(start, rootOf(graph), position.rack, [], false);
    }
  }
  return moves;
}

/** Every legal play, best first. It shares nothing with the product's search, so that tests can hold one to the other. */
export function rankPlays(graph: WordGraph, position: SolverPosition): Move[] {
  return [...playsAlong(graph, position, 'across'), ...playsAlong(graph, position, 'down')].sort(
    (a, b) => b.score - a.score,
  );
}
