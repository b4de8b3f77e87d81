import { type Board, emptyBoard, withTiles } from '@/game/board';
import { hasLastTurns, isKnownPremium, type Layout, PREMIUMS, RACK_SIZE, type Rules } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import { unpackMove } from '@/workers/search/packing';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { SimulatedGame } from '@/workers/strategy/simulated-game';
import type { WeightsByRules } from '@/workers/strategy/weights';
import { inRows, layoutOn, otherBoard } from './layouts';
import { newGame } from './new-game';
import type { Training } from './training';

const PLAYS_COMPARED = 5;
const RACKS_TRIED = 4;
/** This stands for a swap or a pass, whose board must be comparable with those of plays. */
const NO_PLAY = -1;

/** The boards that a turn's leading plays would leave, and what each was found to be worth to the opponent. */
export interface BoardSample {
  readonly rules: Rules;
  readonly premiums: Layout;
  readonly unseen: readonly number[];
  readonly boards: readonly Board[];
  readonly worth: readonly number[];
}

/**
 * Mostly gives a real layout. The rest have their premiums moved and some made quadruples, so that the weights suit
 * any.
 */
function chooseLayout(rules: Rules, random: Random): Layout {
  const layout = layoutOn(rules, random() < 0.85 ? rules.boards[0] : otherBoard(rules), random);
  if (random() < 0.92) return layout;
  const kinds = Object.keys(PREMIUMS).filter(isKnownPremium);
  const squares = shuffle([...layout.join('')], random).map((premium) =>
    premium !== '.' && random() < 0.25 ? kinds[Math.floor(random() * kinds.length)] : premium,
  );
  return inRows(squares, layout.length);
}

/** Tries the opponent's replies to each play of a shortlist, with the same racks for all. */
class ReplyTrial {
  private readonly opponent: EquityPlayer;
  private readonly trialGame = new SimulatedGame();

  constructor(weights: WeightsByRules) {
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

export function sampleBoards({ rules, weights, lexicon, random }: Training, games: number): BoardSample[] {
  const player = new EquityPlayer(weights, PLAYS_COMPARED);
  const trial = new ReplyTrial(weights);
  const samples: BoardSample[] = [];
  for (let count = 0; count < games; count++) {
    const premiums = chooseLayout(rules, random);
    const game = newGame(premiums, lexicon.playable, random, rules);
    let board = emptyBoard(premiums.length);
    const boardAfter = (play: number): Board =>
      play === NO_PLAY ? board : withTiles(board, unpackMove(game.grid, player.moves, play).tiles);
    // The last turns are solved, and never valued by the board's danger.
    while (!game.isOver && !(hasLastTurns(rules) && game.bag.length === 0)) {
      player.choose(game);
      const plays = player.shortlist.filter((play) => game.bag.length > 0 || player.moves.kept(play) !== 0);
      if (game.grid.isEmpty || random() < 0.2) plays.push(NO_PLAY);
      if (plays.length > 1) {
        const worth = trial.worthOf(game, player, plays, random);
        samples.push({
          rules,
          premiums,
          unseen: [...game.bag, ...game.otherTiles],
          boards: plays.map(boardAfter),
          worth,
        });
      }
      board = boardAfter(player.move);
      player.act(game, random);
    }
  }
  return samples;
}
