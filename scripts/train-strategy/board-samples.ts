import type { WordGraph } from '@/dict/word-graph';
import { type Board, emptyBoard, withTiles } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { PREMIUMS, RACK_SIZE } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { unpackMove } from '@/workers/search/packing';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { SimulatedGame } from '@/workers/strategy/simulated-game';
import type { Weights } from '@/workers/strategy/weights';
import { newGame } from './new-game';

const PLAYS_COMPARED = 5;
const RACKS_TRIED = 4;
/** This stands for a swap or a pass, whose board must be comparable with those of plays. */
const NO_PLAY = -1;

/** The boards that a turn's leading plays would leave, and what each was found to be worth to the opponent. */
export interface BoardSample {
  readonly premiums: readonly string[];
  readonly unseen: readonly number[];
  readonly boards: readonly Board[];
  readonly worth: readonly number[];
}

/**
 * Mostly gives a real layout. The rest have their premiums moved and some made quadruples, so that the weights suit
 * any.
 */
function chooseLayout(random: Random): readonly string[] {
  const layout = random() < 0.85 ? WWF_LAYOUTS.classic : WWF_LAYOUTS.fast;
  if (random() < 0.92) return layout;
  const kinds = Object.keys(PREMIUMS);
  const squares = shuffle([...layout.join('')], random).map((premium) =>
    premium !== '.' && random() < 0.25 ? kinds[Math.floor(random() * kinds.length)] : premium,
  );
  return layout.map((line, row) => squares.slice(row * line.length, (row + 1) * line.length).join(''));
}

/** Tries the opponent's replies to each play of a shortlist, with the same racks for all. */
class ReplyTrial {
  private readonly opponent: EquityPlayer;
  private readonly trialGame = new SimulatedGame();

  constructor(weights: Weights) {
    this.opponent = new EquityPlayer(weights);
  }

  /** A reply's worth is its equity: it counts the board that it leaves in turn, by the weights so far. */
  worthOf(game: SimulatedGame, player: EquityPlayer, plays: readonly number[], random: Random): number[] {
    const { opponent, trialGame } = this;
    const racks = game.bag.length === 0 ? 1 : RACKS_TRIED;
    const dangerNow = player.evaluator.prepareBoard(game.grid);
    const worth = plays.map(() => 0);
    for (let rack = 0; rack < racks; rack++) {
      const unseen = shuffle([...game.bag, ...game.otherTiles], random);
      const moverTiles = unseen.splice(-RACK_SIZE);
      for (const [index, play] of plays.entries()) {
        // Only the board differs between the plays: not the bag, nor the tiles kept.
        trialGame.deal(game.grid, moverTiles, [...unseen, ...game.moverTiles]);
        if (play !== NO_PLAY) trialGame.grid.play(player.moves, play);
        worth[index] += opponent.choose(trialGame) / racks;
        opponent.act(trialGame, random);
        if (!trialGame.isOver) worth[index] -= (opponent.evaluator.prepareBoard(trialGame.grid) - dangerNow) / racks;
      }
    }
    return worth;
  }
}

export function sampleBoards(weights: Weights, games: number, graph: WordGraph, random: Random): BoardSample[] {
  const player = new EquityPlayer(weights, PLAYS_COMPARED);
  const trial = new ReplyTrial(weights);
  const samples: BoardSample[] = [];
  for (let count = 0; count < games; count++) {
    const premiums = chooseLayout(random);
    const game = newGame(premiums, graph, random);
    let board = emptyBoard(premiums.length);
    const boardAfter = (play: number): Board =>
      play === NO_PLAY ? board : withTiles(board, unpackMove(game.grid, player.moves, play).tiles);
    while (!game.isOver) {
      player.choose(game);
      const plays = player.shortlist.filter((play) => game.bag.length > 0 || player.moves.kept(play) !== 0);
      if (game.grid.isEmpty || random() < 0.2) plays.push(NO_PLAY);
      if (plays.length > 1) {
        const worth = trial.worthOf(game, player, plays, random);
        samples.push({ premiums, unseen: [...game.bag, ...game.otherTiles], boards: plays.map(boardAfter), worth });
      }
      board = boardAfter(player.move);
      player.act(game, random);
    }
  }
  return samples;
}
