import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import { type Random, seededRandom, shuffle } from '@/utils/random';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { packMove } from '../search/packing';
import { Rack, toTiles } from '../search/rack';
import { Appraiser } from '../strategy/appraiser';
import { Player } from '../strategy/player';
import { Table } from '../strategy/table';
import type { Weights } from '../strategy/weights';
import { doubtWith, ENDGAME_DOUBT, winChance } from './win-chance';

export interface PlayoutTask {
  readonly position: Position;
  readonly actions: readonly Action[];
  /** Decides the draws. */
  readonly seed: number;
  /** At least one deal is played, however short this is. */
  readonly ms: number;
}

export interface Playout {
  /** The gain in spread to the game's end. */
  readonly gain: number;
  /** Zero where the scores are not known. */
  readonly winChance: number;
}

/** For one order of the unseen tiles, a playout of each action. */
export type Deal = readonly Playout[];

/** With more in the bag, no playout reaches the end of the game. */
export const LATE_BAG = 2 * RACK_SIZE;

interface Opening {
  /** -1 for a swap or a pass. */
  readonly move: number;
  readonly kept: number;
  readonly keptValue: number;
}

/** Plays each action forward against racks drawn from the unseen tiles. */
export class Playouts {
  private readonly grid = new Grid();
  private readonly rack = new Rack();
  private readonly openingMoves = new MoveList();
  private readonly table = new Table();
  private readonly player: Player;
  /** Keeps the view of the real position, so that all playouts are valued alike. */
  private readonly appraiser: Appraiser;
  private dangerNow = 0;

  constructor(weights: Weights) {
    this.player = new Player(weights);
    this.appraiser = new Appraiser(weights);
  }

  run(lexicon: Lexicon, { position, actions, seed, ms }: PlayoutTask): Deal[] {
    const deadline = performance.now() + ms;
    const { appraiser, grid, rack } = this;
    const unseen = toTiles(unseenTiles(position));
    const hand = toTiles(position.rack);
    grid.load(position, lexicon.playable);
    appraiser.pool.set(unseen);
    appraiser.lookAtRack(rack.set(hand), grid.size);
    this.dangerNow = appraiser.lookAtBoard(grid);
    this.openingMoves.clear();
    const openings = actions.map((action) => this.toOpening(position, action));
    const lead = position.scores && position.scores[0] - position.scores[1];

    const random = seededRandom(seed);
    const deals: Deal[] = [];
    do {
      // Dealing round one shuffle gives each tile to each player equally often, which fresh shuffles would not.
      if (deals.length % Math.floor(unseen.length / RACK_SIZE) === 0) shuffle(unseen, random);
      else unseen.unshift(...unseen.splice(-RACK_SIZE));
      deals.push(openings.map((opening) => this.playOut(this.table.deal(grid, hand, unseen), opening, lead, random)));
    } while (performance.now() < deadline);
    return deals;
  }

  private toOpening(position: Position, action: Action): Opening {
    const { rack, openingMoves } = this;
    const values = this.appraiser.kept;
    if (action.kind === 'play') {
      const move = packMove(position, rack, action, openingMoves);
      const kept = openingMoves.kept(move);
      return { move, kept, keptValue: values.afterPlay[kept] };
    }
    const kept = rack.withoutAll(action.kind === 'swap' ? action.tiles : '');
    return { move: -1, kept, keptValue: values.afterSwap()[kept] };
  }

  /** The opening, the reply and the player's next turn; then on to the end if the bag is empty, or else an estimate. */
  private playOut(table: Table, opening: Opening, lead: number | undefined, random: Random): Playout {
    const { player, appraiser } = this;
    const isLate = table.bag.length <= LATE_BAG;
    if (opening.move < 0) table.swap(opening.kept, random);
    else table.play(this.openingMoves, opening.move);
    // The luck of the draw averages to zero, so taking it out leaves the mean as it is and removes much of the noise.
    const luck = appraiser.kept.ofDrawnRack(table.otherHand, table.bag.length) - opening.keptValue;

    this.takeTurn(table, random);
    let estimate = appraiser.kept.timing(table.bag.length) - player.keptValue;
    this.takeTurn(table, random);
    while (!table.isOver && table.bag.length === 0) this.takeTurn(table, random);
    if (table.isOver) estimate = 0;
    else estimate += player.keptValue + appraiser.kept.tempo + this.dangerNow - appraiser.danger.measure(table.grid);

    const gain = table.spread + estimate;
    if (lead === undefined) return { gain: gain - luck, winChance: 0 };
    const doubt = table.isOver ? ENDGAME_DOUBT : doubtWith(table.bag.length + 2 * RACK_SIZE);
    return { gain: gain - luck, winChance: winChance(lead + gain - (isLate ? 0 : luck), doubt) };
  }

  private takeTurn(table: Table, random: Random): void {
    if (table.isOver) return;
    this.player.choose(table);
    this.player.act(table, random);
  }
}
