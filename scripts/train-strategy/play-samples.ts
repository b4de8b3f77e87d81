import { emptyBoard, withTiles } from '@/game/board';
import type { Move } from '@/game/move';
import { type Position, toPosition } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { sum } from '@/utils/statistics';
import { Playouts } from '@/workers/look-ahead/playouts';
import { unpackMove } from '@/workers/search/packing';
import { TILE_NAMES } from '@/workers/search/rack';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import type { SimulatedGame } from '@/workers/strategy/simulated-game';
import { layoutOn, otherBoard } from './layouts';
import { newGame } from './new-game';
import type { Training } from './training';

const PLAYS_COMPARED = 5;
/** With a low bag equity is far less sure, so more plays are compared, from further down its list. */
const LATE_PLAYS_COMPARED = 8;
const LATE_SHORTLIST = 40;
const DEALS = 4;
const OTHER_BOARD_SHARE = 0.25;

/** A turn's leading plays, and how each fared in look-ahead over the same deals. */
export interface PlaySample {
  readonly position: Position;
  readonly plays: readonly Move[];
  readonly gains: readonly number[];
  readonly chances: readonly number[];
}

function playsToCompare({ shortlist, moves }: EquityPlayer, game: SimulatedGame): Move[] {
  const isLate = game.bag.length <= RACK_SIZE;
  const isNew = (move: number, place: number): boolean =>
    shortlist.slice(0, place).every((other) => moves.wordId(other) !== moves.wordId(move));
  const keepsOtherTiles = (move: number, place: number): boolean =>
    shortlist.slice(0, place).filter((other) => moves.kept(other) === moves.kept(move)).length < 2;
  return shortlist
    .filter((move, place) => isNew(move, place) && (!isLate || keepsOtherTiles(move, place)))
    .slice(0, isLate ? LATE_PLAYS_COMPARED : PLAYS_COMPARED)
    .map((move) => unpackMove(game.grid, moves, move));
}

export function samplePlays({ rules, weights, lexicon, random }: Training, games: number): PlaySample[] {
  const [player, latePlayer] = [PLAYS_COMPARED, LATE_SHORTLIST].map((length) => new EquityPlayer(weights, length));
  const playouts = new Playouts(weights);
  const samples: PlaySample[] = [];
  for (let count = 0; count < games; count++) {
    const premiums = layoutOn(rules, random() < OTHER_BOARD_SHARE ? otherBoard(rules) : rules.boards[0], random);
    const game = newGame(premiums, lexicon.playable, random, rules);
    let board = emptyBoard(premiums.length);
    while (!game.isOver && game.bag.length > 0) {
      const mover = game.bag.length <= RACK_SIZE ? latePlayer : player;
      mover.choose(game);
      const plays = playsToCompare(mover, game);
      if (plays.length > 1) {
        const rack = game.moverTiles.map((tile) => TILE_NAMES[tile]).join('');
        const scores = game.mover === 0 ? [game.spread, 0] : [0, game.spread];
        const position = toPosition({ rules: rules.id, board, premiums, rack, scores });
        const actions = plays.map((play) => ({ kind: 'play' as const, ...play }));
        const seed = Math.floor(random() * 2 ** 30);
        const deals = playouts.run(lexicon, { position, actions, seed, ms: 0, leastDeals: DEALS });
        const meanOf = (figure: 'gain' | 'winChance'): number[] =>
          plays.map((_, index) => sum(deals.map((deal) => deal[index][figure])) / DEALS);
        samples.push({ position, plays, gains: meanOf('gain'), chances: meanOf('winChance') });
      }
      if (mover.move >= 0) board = withTiles(board, unpackMove(game.grid, mover.moves, mover.move).tiles);
      mover.act(game, random);
    }
  }
  return samples;
}
