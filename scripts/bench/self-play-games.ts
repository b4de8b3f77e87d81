import type { WordGraph } from '@/dict/word-graph';
import { type Board, emptyBoard, withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import type { Scores } from '@/game/position';
import { otherPlayer, type Player, withPoints } from '@/game/record';
import { rulesOf } from '@/game/rule-sets';
import { defaultLayoutFor, faceValue } from '@/game/rules';
import { seededRandom } from '@/utils/random';
import { unpackMove } from '@/workers/search/packing';
import { TILE_NAMES } from '@/workers/search/rack';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';
import { newGame } from '../train-strategy/new-game';

/** One position as the player sees it, with the truth that a reader would not see. */
export interface TrueState {
  readonly board: Board;
  readonly premiums: readonly string[];
  readonly rack: string;
  readonly scores: Scores;
  /** Null once the game is over. */
  readonly turn: Player | null;
  /** The play that led here. */
  readonly play?: Action;
}

export interface GameOptions {
  readonly size?: number;
  /** How often a player passes or swaps for no reason. */
  readonly idleShare?: number;
}

const player = new EquityPlayer(FITTED_WEIGHTS);
const namesOf = (tiles: readonly number[]): string => tiles.map((tile) => TILE_NAMES[tile]).join('');

/** The state before and after every turn of one game of self-play by the default rules. The player starts on even seeds. */
export function selfPlayGame(
  graph: WordGraph,
  seed: number,
  { size = 15, idleShare = 0 }: GameOptions = {},
): TrueState[] {
  const random = seededRandom(seed);
  const rules = rulesOf({});
  const premiums = defaultLayoutFor(rules, size);
  const game = newGame(premiums, graph, random);
  let turn: Player = seed % 2 === 0 ? 'me' : 'opponent';
  let board = emptyBoard(size);
  let scores: Scores = [0, 0];
  const myRack = (): string => namesOf(turn === 'me' ? game.moverTiles : game.otherTiles);
  const states: TrueState[] = [{ board, premiums, rack: myRack(), scores, turn }];
  while (!game.isOver) {
    let play: Action | undefined;
    if (random() < idleShare && game.bag.length > 7 && states.length > 1) {
      game.swap(random() < 0.3 ? 127 : Math.floor(random() * 127), random);
    } else {
      player.choose(game);
      if (player.move >= 0) play = { kind: 'play', ...unpackMove(game.grid, player.moves, player.move) };
      player.act(game, random);
    }
    if (play?.kind === 'play') [board, scores] = [withTiles(board, play.tiles), withPoints(scores, turn, play.score)];
    const left = game.otherTiles.length === 0 ? faceValue(rules, namesOf(game.moverTiles)) : 0;
    scores = withPoints(withPoints(scores, turn, left), otherPlayer(turn), -left);
    turn = otherPlayer(turn);
    states.push({ board, premiums, rack: myRack(), scores, turn: game.isOver ? null : turn, play });
  }
  return states;
}
