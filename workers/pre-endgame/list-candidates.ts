import type { Action } from '@/game/move';
import type { SearchedPosition } from '../advice/searched-position';
import { unpackMove } from '../search/packing';

const MOST_PLAYS = 600;
/** The first few are chosen by their whole equity, which is too slow for the rest. */
const LEADING_PLAYS = 4;
/** Plays that keep the same tiles are much alike, so each further one is taken as if it were worth this much less. */
const COST_OF_A_REPEAT = 0.7;
/** A swap or a pass takes long to value, but equity is a poor judge of it. So one comes up at least this often. */
const PLAYS_BETWEEN_NO_PLAYS = 24;

interface Listed {
  readonly action: Action;
  readonly worth: number;
}

function listPlays({ buffers: { grid, moves, rack }, values }: SearchedPosition): Listed[] {
  const all = Array.from({ length: moves.count }, (_, move) => move);
  const leading = values.best(all, LEADING_PLAYS).map(({ move, equity }) => ({ move, worth: equity }));
  const repeats = new Int32Array(rack.all + 1);
  const rest = all
    .sort((a, b) => values.guess(b) - values.guess(a))
    .map((move) => ({ move, worth: values.guess(move) - COST_OF_A_REPEAT * repeats[moves.kept(move)]++ }))
    .filter(({ move }) => leading.every((one) => one.move !== move))
    .sort((a, b) => b.worth - a.worth);
  return [...leading, ...rest]
    .slice(0, MOST_PLAYS)
    .map(({ move, worth }) => ({ action: { kind: 'play', ...unpackMove(grid, moves, move) }, worth }));
}

/** The turns worth searching with a tile or two in the bag, the most promising first. */
export function listCandidates(searched: SearchedPosition): Action[] {
  const listed = listPlays(searched);
  const noPlays = searched.suggestNoPlay();
  const maySwap = noPlays.some(({ action }) => action.kind === 'swap');
  const singleSwaps = [...new Set(maySwap ? searched.position.rack : '')]
    .filter((tile) => !noPlays.some(({ action }) => action.kind === 'swap' && action.tiles === tile))
    .map((tiles) => searched.suggest({ kind: 'swap', tiles }));
  for (const [index, { action, equity }] of [...noPlays, ...singleSwaps].entries()) {
    const place = listed.findIndex(({ worth }) => worth < equity);
    const last = PLAYS_BETWEEN_NO_PLAYS * (index + 1);
    listed.splice(place < 0 ? last : Math.min(place, last), 0, { action, worth: equity });
  }
  return listed.map(({ action }) => action);
}
