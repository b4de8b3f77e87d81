// A worker's side of inferring the opponent's tiles. It draws racks that they may have held at their last turn, and
// finds how much better they could have done with each. It sees only the board, that turn and the unseen tiles.

import type { Lexicon } from '@/dict/lexicon';
import { withoutTiles } from '@/game/board';
import type { SeenTurn } from '@/game/move';
import type { Position } from '@/game/position';
import { RACK_SIZE, rackTiles, sortTiles } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { unseenTiles } from '@/game/unseen';
import { seededRandom } from '@/utils/random';
import { anagramIndexOf } from '../search/anagram-index';
import { Generator } from '../search/generator';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { Rack, SUBSET_SIZES, toTiles } from '../search/rack';
import { TOP_SCORE } from '../search/wanted-moves';
import { Evaluator } from '../strategy/evaluator';
import type { WeightsByRules } from '../strategy/weights';

export interface TrialTask {
  readonly position: Position;
  readonly theirTurn: SeenTurn;
  /** The seed decides the draws. */
  readonly seed: number;
  readonly ms: number;
  /** No more racks than this are drawn, and at least one. */
  readonly most: number;
}

/** One drawn rack, and what the turn would have lost with it. */
export interface Trial {
  readonly kept: string;
  readonly equityLoss: number;
  /** Against the top score. A swap has none, since a player who goes by the score swaps only when stuck. */
  readonly scoreLoss?: number;
}

export class RackTrials {
  private readonly grid = new Grid();
  private readonly rack = new Rack();
  private readonly moves = new MoveList();
  private readonly generator = new Generator();
  private readonly evaluator: Evaluator;

  constructor(weights: WeightsByRules) {
    this.evaluator = new Evaluator(weights);
  }

  run(lexicon: Lexicon, { position, theirTurn, seed, ms, most }: TrialTask): Trial[] {
    const deadline = performance.now() + ms;
    const tiles = theirTurn.kind === 'play' ? theirTurn.tiles : [];
    const before = { ...position, board: withoutTiles(position.board, tiles) };
    const [laid, score] = [toTiles(rackTiles(tiles)), tiles.length > 0 ? scorePlay(before, tiles).score : 0];
    const [unseen, mine] = [toTiles(unseenTiles(position)), toTiles(position.rack)];
    const { rules, size } = this.grid.load(before, lexicon.playable);
    const drawn = RACK_SIZE - laid.length;
    const random = seededRandom(seed);
    const known = new Map<string, Trial>();
    const trials: Trial[] = [];
    do {
      for (let place = 0; place < drawn; place++) {
        const other = place + Math.floor(random() * (unseen.length - place));
        [unseen[place], unseen[other]] = [unseen[other], unseen[place]];
      }
      const held = unseen.slice(0, drawn).sort((a, b) => a - b);
      let trial = known.get(held.join());
      if (!trial) {
        this.evaluator.unseen.set(rules, unseen.slice(drawn), mine);
        this.evaluator.prepareRack(this.rack.set(rules, [...laid, ...held]), size);
        trial = theirTurn.kind === 'play' ? this.tryPlay(laid.length, score) : this.trySwap(theirTurn.count);
        known.set(held.join(), trial);
      }
      trials.push(trial);
    } while (trials.length < most && performance.now() < deadline);
    return trials;
  }

  /** The tiles laid stand in the rack's first slots. */
  private tryPlay(laid: number, score: number): Trial {
    const { rack, evaluator } = this;
    const kept = rack.all ^ ((1 << laid) - 1);
    const { afterPlay } = evaluator.kept;
    return {
      kept: sortTiles(rack.names(kept)),
      equityLoss: this.gainOver(score + afterPlay[kept], afterPlay),
      scoreLoss: this.gainOver(score, TOP_SCORE.keptValues),
    };
  }

  /** Nobody saw which tiles went, so they are taken to be the worst. */
  private trySwap(count: number | undefined): Trial {
    const { rack, evaluator } = this;
    const values = evaluator.kept.afterSwap();
    const best = evaluator.bestSwap(rack, values);
    const keptCount = count === undefined ? SUBSET_SIZES[best] : RACK_SIZE - count;
    let kept = (1 << keptCount) - 1;
    for (let other = 0; other < rack.all; other++)
      if (SUBSET_SIZES[other] === keptCount && values[other] > values[kept]) kept = other;
    const bySwap = values[best] - values[kept];
    const byPlay = this.gainOver(values[kept], evaluator.kept.afterPlay);
    return { kept: sortTiles(rack.names(kept)), equityLoss: Math.max(bySwap, byPlay) };
  }

  /** By how much the rack's best play beats a value, or 0. */
  private gainOver(value: number, keptValues: Float64Array): number {
    const { grid, rack, moves } = this;
    const wanted = { keptValues, margin: 0, floor: value, anagrams: anagramIndexOf(grid.graph) };
    const best = this.generator.generate(grid, rack, moves, wanted);
    return best < 0 ? 0 : moves.score(best) + keptValues[moves.kept(best)] - value;
  }
}
