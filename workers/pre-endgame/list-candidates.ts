import type { Action } from '@/game/move';
import type { SearchedPosition } from '../advice/searched-position';
import { unpackMove } from '../search/packing';

const MOST_PLAYS = 600;
/** Plays that keep the same tiles are much alike, so each further one is taken as if it were worth this much less. */
const COST_OF_A_REPEAT = 0.7;
/** The best swap and the pass stand here among the plays, so that even a short search comes to them. */
const PLACE_OF_NO_PLAY = 4;

/** The turns worth searching with a tile or two in the bag, the most promising first. */
export function listCandidates(searched: SearchedPosition): Action[] {
  const { grid, moves, rack } = searched.buffers;
  const worthOf = (move: number): number => searched.values.guess(move);
  const repeats = new Int32Array(rack.all + 1);
  const plays = Array.from({ length: moves.count }, (_, move) => ({ move, worth: worthOf(move) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ move, worth }) => ({ move, worth: worth - COST_OF_A_REPEAT * repeats[moves.kept(move)]++ }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_PLAYS)
    .map(({ move }): Action => ({ kind: 'play', ...unpackMove(grid, moves, move) }));
  const [first, rest] = [plays.slice(0, PLACE_OF_NO_PLAY), plays.slice(PLACE_OF_NO_PLAY)];
  const noPlays = searched.suggestNoPlay().map(({ action }) => action);
  const swapped = new Set(noPlays.map((action) => (action.kind === 'swap' ? action.tiles : '')));
  const otherSwaps = [...new Set(searched.position.rack)].filter((tile) => !swapped.has(tile));
  return [
    ...first,
    ...noPlays,
    ...rest.slice(0, MOST_PLAYS / 10),
    ...otherSwaps.map((tiles): Action => ({ kind: 'swap', tiles })),
    ...rest.slice(MOST_PLAYS / 10),
  ];
}
