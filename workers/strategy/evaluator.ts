import type { Rules } from '@/game/rules';
import type { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { perRules } from '../search/per-rules';
import type { Rack } from '../search/rack';
import { BoardDanger } from './board-danger';
import { KeptValues } from './kept-values';
import { Outlook } from './outlook';
import { Prospects } from './prospects';
import { UnseenCounts } from './unseen-counts';
import type { WeightsByRules } from './weights';

/** All that rests on one game's weights. */
interface Strategy {
  readonly danger: BoardDanger;
  readonly outlook: Outlook;
  readonly keptBySize: ReadonlyMap<number, KeptValues>;
  readonly prospectsBySize: ReadonlyMap<number, Prospects>;
}

/** Values a player's moves from what that player can see: the board, the rack, and which tiles are neither. */
export class Evaluator {
  readonly unseen = new UnseenCounts();
  // `prepareRack` sets these four, by the game's rules and the board's size.
  danger!: BoardDanger;
  /** Only suggestions add this. Self-play and playouts are quicker without. */
  outlook!: Outlook;
  kept!: KeptValues;
  prospects!: Prospects;
  dangerBefore = 0;
  private readonly strategyOf: (rules: Rules) => Strategy;

  constructor(weights: WeightsByRules) {
    this.strategyOf = perRules(({ id }): Strategy => {
      const { racks, threats, prospects, outlook } = weights[id];
      return {
        danger: new BoardDanger(threats),
        outlook: new Outlook(outlook, this.unseen),
        keptBySize: new Map(Object.entries(racks).map(([size, own]) => [Number(size), new KeptValues(own)])),
        prospectsBySize: new Map(Object.entries(prospects).map(([size, own]) => [Number(size), new Prospects(own)])),
      };
    });
  }

  /** Works out the kept values for a rack. `unseen` must be set first. */
  prepareRack(rack: Rack, boardSize: number): void {
    const { danger, outlook, keptBySize, prospectsBySize } = this.strategyOf(this.unseen.rules);
    this.danger = danger;
    this.outlook = outlook;
    this.kept = keptBySize.get(boardSize) as KeptValues;
    this.prospects = prospectsBySize.get(boardSize) as Prospects;
    this.kept.prepare(rack, this.unseen);
  }

  /** Measures the board for `boardValue`, and returns its danger as it stands. The rack must be prepared first. */
  prepareBoard(grid: Grid): number {
    this.danger.setUnseen(this.unseen, grid.size);
    this.dangerBefore = this.danger.measure(grid);
    return this.dangerBefore;
  }

  scoreAndKeptValue(moves: MoveList, move: number): number {
    return moves.score(move) + this.kept.afterPlay[moves.kept(move)];
  }

  /**
   * How much danger a move takes off the board. To save time, a value below `least` may come back as minus infinity.
   */
  boardValue(moves: MoveList, move: number, least = Number.NEGATIVE_INFINITY): number {
    const goesOut = moves.kept(move) === 0 && this.unseen.bagSize === 0;
    return goesOut ? 0 : this.dangerBefore - this.danger.after(moves, move, this.dangerBefore - least);
  }

  /** The subset to keep in the best swap, or -1 where none can be made. */
  bestSwap(rack: Rack, values: Float64Array): number {
    let best = -1;
    for (let kept = 0; kept < rack.all; kept++) {
      if (values[kept] > (best < 0 ? Number.NEGATIVE_INFINITY : values[best])) best = kept;
    }
    return best;
  }
}
