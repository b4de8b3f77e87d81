import type { Lexicon } from '@/dict/lexicon';
import type { WordGraph } from '@/dict/word-graph';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, hasLastTurns, RACK_SIZE, tilesMissing } from '@/game/rules';
import { bagSize, hasEnded, MOST_BAG_FOR_EVERY_DRAW, unseenTiles } from '@/game/unseen';
import type { StuckTiles } from '@/protocol/advice';
import { drawsOf } from '../pre-endgame/draws';
import { toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import { ALL_MOVES } from '../search/wanted-moves';

/** The kinds of tile among `suspects` that no play from any of the racks lays. */
function unplayable(buffers: SearchBuffers, graph: WordGraph, suspects: string, racks: readonly string[]): string {
  const { generator, grid, rack, moves } = buffers;
  let stuck = [...new Set(suspects)].filter((tile) => tile !== BLANK);
  for (const tiles of racks) {
    if (!stuck.some((tile) => tiles.includes(tile))) continue;
    generator.generate(grid, rack.set(grid.rules, toTiles(tiles)), moves, ALL_MOVES, graph);
    let laid = 0;
    for (let move = 0; move < moves.count; move++) laid |= rack.all ^ moves.kept(move);
    const names = rack.names(laid);
    stuck = stuck.filter((tile) => !names.includes(tile));
  }
  return stuck.join('');
}

/**
 * Finds the tiles with no play, once the bag is low enough for that to matter. An unseen tile is named only where every
 * rack that the opponent may hold can be tried. Where nobody goes out, a stuck tile costs nothing.
 */
export function findStuckTiles(buffers: SearchBuffers, { playable }: Lexicon, position: Position): StuckTiles {
  const bag = bagSize(position);
  if (bag > RACK_SIZE || hasEnded(position) || hasLastTurns(rulesOf(position))) return { mine: '', unseen: '' };
  buffers.grid.load(position, playable);
  const mine = unplayable(buffers, playable, position.rack, [position.rack]);
  if (bag > MOST_BAG_FOR_EVERY_DRAW) return { mine, unseen: '' };
  const unseen = unseenTiles(position);
  const racks = drawsOf(position, false).map((draw) => tilesMissing(unseen, draw.bag));
  return { mine, unseen: unplayable(buffers, playable, unseen, racks) };
}
