import { RACK_SIZE, type Rules } from '@/game/rules';
import type { Random } from '@/utils/random';
import { sum } from '@/utils/statistics';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { RACK_TERM_COUNT, rackTerms, STAGE_BAGS, stageShare } from '@/workers/strategy/rack-terms';
import type { SimulatedGame } from '@/workers/strategy/simulated-game';
import type { RackWeights } from '@/workers/strategy/weights';
import { layoutOn } from './layouts';
import { type Features, LeastSquares } from './least-squares';
import { newGame } from './new-game';
import type { Training } from './training';

/** With more tiles than this in the bag, how many a play leaves there makes no measurable difference. */
export const TIMED_BAGS = 18;
const FIRST_INTERCEPT = STAGE_BAGS.length * RACK_TERM_COUNT;
const RIDGE = 150;
/** Giving an intercept's feature a large amount all but exempts it from the ridge penalty. */
const INTERCEPT_AMOUNT = 10;
/**
 * Kept values are net of a whole new rack, but in a round the opponent draws about as many unseen tiles as the player.
 * So this share of their value is put back, or a tile would get credit for being missing from the unseen tiles.
 */
const KEPT_SHARE = 3 / RACK_SIZE;

/** A rack just after its owner has drawn. */
interface DrawnRack {
  readonly player: number;
  readonly tiles: readonly number[];
  readonly bag: number;
  readonly spread: number;
  /** Its value by the current weights, without the timing. */
  readonly value: number;
  /**
   * The equity of its owner's next turn. Where the bag is empty by then, `nextSpread` holds the spread before that
   * turn.
   */
  nextEquity?: number;
  nextSpread?: number;
}

function featuresOf({ tiles, bag }: DrawnRack): Features {
  const features = { indexes: [FIRST_INTERCEPT + bag], amounts: [INTERCEPT_AMOUNT] };
  const terms = rackTerms(tiles);
  for (const stage of STAGE_BAGS.keys()) {
    const share = stageShare(stage, bag);
    if (share === 0) continue;
    for (const term of terms) {
      features.indexes.push(stage * RACK_TERM_COUNT + term);
      features.amounts.push(share);
    }
  }
  return features;
}

/** Plays one game, and returns every rack drawn in it. */
function playGame(game: SimulatedGame, player: EquityPlayer, random: Random): DrawnRack[] {
  const drawn: DrawnRack[] = [];
  const latest: (DrawnRack | undefined)[] = [];
  while (!game.isOver) {
    const { mover } = game;
    const bagBefore = game.bag.length;
    const equity = player.choose(game);
    const { kept } = player.evaluator;
    const source = latest[mover];
    latest[mover] = undefined;
    if (source && bagBefore > 0)
      source.nextEquity = equity + kept.valueOfHavingMoved + KEPT_SHARE * kept.ofNewRack(bagBefore);
    else if (source && source.bag > 0) source.nextSpread = game.spread;
    player.act(game, random);
    if (bagBefore === 0) continue;
    const bag = game.bag.length;
    const tiles = [...game.otherTiles];
    const value = kept.ofDrawnRack(tiles, bag) - kept.timing(bag);
    latest[mover] = { player: mover, tiles, bag, spread: game.spread, value };
    drawn.push(latest[mover]);
  }
  return drawn;
}

/**
 * One round of self-play, and the weights that fit it. A rack is credited with the equity of the turn played from it,
 * or, once the bag is empty, with the rest of the game.
 */
export function fitRacks(
  { rules, weights, lexicon, random }: Training,
  board: Rules['boards'][number],
  games: number,
): RackWeights {
  const mostInBag = sum(Object.values(board.tiles)) - 2 * RACK_SIZE;
  const player = new EquityPlayer(weights);
  const fit = new LeastSquares(FIRST_INTERCEPT + mostInBag + 1, RIDGE);
  const timings = Array.from({ length: TIMED_BAGS + 1 }, () => ({ total: 0, count: 0 }));
  for (let count = 0; count < games; count++) {
    const game = newGame(layoutOn(rules, board, random), lexicon.playable, random, rules);
    for (const rack of playGame(game, player, random)) {
      const gainSince = (spread: number): number => (game.spread - spread) * (rack.player === 0 ? 1 : -1);
      fit.add(featuresOf(rack), rack.nextEquity ?? gainSince(rack.nextSpread ?? rack.spread));
      if (rack.bag >= TIMED_BAGS + RACK_SIZE) continue;
      const timing = timings[Math.min(rack.bag, TIMED_BAGS)];
      timing.total += gainSince(rack.spread) - rack.value;
      timing.count++;
    }
  }
  const solved = [...fit.solve()];
  return {
    stages: STAGE_BAGS.map((_, stage) => solved.slice(stage * RACK_TERM_COUNT, (stage + 1) * RACK_TERM_COUNT)),
    timing: timings.map(({ total, count }) => total / Math.max(1, count)),
  };
}
