// A worker's side of an endgame search: it lists the player's turns, and values those that it is handed.

import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { unseenTiles } from '@/game/unseen';
import { Grid } from '../search/grid';
import { toTiles } from '../search/rack';
import { type Endgame, FULL_EFFORT, type Negamax } from './negamax';
import { NO_TURN, type Ply, UNBOUNDED } from './ply';
import { type Finding, type Probe, runProbe, type Slice } from './probes';
import type { TurnOrder } from './turn-order';

export interface ListedTurns {
  /** The most promising first. Typed arrays are quick to post. */
  readonly turns: Int32Array;
  /** Equal for turns that differ only in where a blank stands. */
  readonly signatures: Int32Array;
}

export interface TurnProbe extends Probe {
  readonly turn: number;
  /** Where this is less than `effort`, a search with it first tests whether the turn may beat the floor at all. */
  readonly testEffort: number;
}

export interface Line {
  readonly actions: readonly Action[];
  readonly isWhole: boolean;
}

export function endgameOf(position: Position, grid: Grid, scorelessTurns: number): Endgame {
  const [moverTiles, otherTiles] = [toTiles(position.rack), toTiles(unseenTiles(position))];
  return { grid, moverTiles, otherTiles, mover: 0, scorelessTurns };
}

export class EndgameRoot {
  private readonly grid = new Grid();

  constructor(private readonly negamax: Negamax) {}

  listTurns(lexicon: Lexicon, slice: Slice): ListedTurns {
    const [ply, order] = this.begin(lexicon, slice);
    order.list(-UNBOUNDED, NO_TURN);
    const [bestEnding, ...otherEndings] = ply.endings();
    const others = Array.from({ length: order.count }, (_, rank) => order.turnOfRank(rank));
    const turns = Int32Array.from(bestEnding === undefined ? others : [bestEnding, ...others, ...otherEndings]);
    return { turns, signatures: turns.map((turn) => ply.signatureOf(turn)) };
  }

  /** Answers as many probes as the slice allows. It stops at a turn that beats its floor, since the floors then rise. */
  probe(lexicon: Lexicon, slice: Slice, probes: readonly TurnProbe[]): Finding[] {
    this.begin(lexicon, slice);
    const findings: Finding[] = [];
    for (const probe of probes) {
      const finding = this.run(probe);
      if (!finding) break;
      findings.push(finding);
      if (probe.floor > -UNBOUNDED && finding.value > probe.floor) break;
    }
    return findings;
  }

  actionsOf(lexicon: Lexicon, slice: Slice, turns: readonly number[]): Action[] {
    const [ply] = this.begin(lexicon, slice);
    return turns.map((turn) => ply.actionOf(turn));
  }

  /** The turns that follow one that is worth `value` at this effort. */
  lineAfter(lexicon: Lexicon, slice: Slice, turn: number, value: number, effort: number): Line {
    const [ply] = this.begin(lexicon, slice);
    const actions = bestLine(this.negamax, turn, value, effort);
    if (this.negamax.isInterrupted) return { actions, isWhole: false };
    return { actions: [...actions, ...passesToEnd([ply.actionOf(turn), ...actions], slice)], isWhole: true };
  }

  private run(probe: TurnProbe): Finding | undefined {
    const { negamax } = this;
    const { turn, testEffort, effort, floor } = probe;
    const search = (...window: [number, number, number]): number => negamax.valueOf(0, turn, ...window);
    if (testEffort < effort) {
      const test = runProbe(negamax, { ...probe, effort: testEffort, ceiling: floor + 1 }, search);
      if (!test || test.value <= floor) return test;
    }
    return runProbe(negamax, probe, search);
  }

  private begin(lexicon: Lexicon, { position, scorelessTurns, searchId, ms }: Slice): readonly [Ply, TurnOrder] {
    this.negamax.begin(lexicon, ms, searchId);
    return this.negamax.setRoot(endgameOf(position, this.grid.load(position, lexicon.playable), scorelessTurns));
  }
}

/** The search ends a game after fewer passes than the rules may ask for. These are the rest. */
function passesToEnd(line: readonly Action[], { position, scorelessTurns }: Slice): Action[] {
  const inARow = line.reduce((count, { kind }) => (kind === 'pass' ? count + 1 : 0), scorelessTurns);
  const missing = inARow === 0 ? 0 : (rulesOf(position).scoreless?.turns ?? 0) - inARow;
  return Array.from({ length: Math.max(0, missing) }, () => ({ kind: 'pass' }));
}

/** Where estimates disagree and no turn gains as much, it gives the most promising. */
function turnThatGains(negamax: Negamax, level: number, value: number, effort: number): number {
  const [ply, order] = [negamax.plyAt(level), negamax.orderAt(level)];
  order.findReplies();
  order.list(-UNBOUNDED, NO_TURN);
  const listed = Array.from({ length: order.count }, (_, rank) => order.turnOfRank(rank));
  const turns = [ply.bestEnding(), negamax.storedTurn(level), ...listed].filter((turn) => turn !== NO_TURN);
  const gains = (turn: number): boolean => negamax.valueOf(level, turn, effort, value - 1, value) >= value;
  return turns.find((turn) => gains(turn) || negamax.isInterrupted) ?? turns[0];
}

/**
 * The best line of play after a turn of the root, as far as time allows. With less than the full effort it is only a
 * likely line, and `firstValue` is not used.
 */
function bestLine(negamax: Negamax, firstTurn: number, firstValue: number, effort: number): Action[] {
  const line: Action[] = [];
  for (let level = 0, turn = firstTurn, value = firstValue; !negamax.plyAt(level).endsGame(turn); level++) {
    const [before, ply] = [negamax.plyAt(level), negamax.plyAt(level + 1)];
    if (effort < FULL_EFFORT) value = negamax.valueOf(level, turn, effort, -UNBOUNDED, UNBOUNDED);
    value = before.scoreOf(turn) - value;
    ply.hashAfter(before, turn);
    ply.setUpAfter(before, turn);
    turn = turnThatGains(negamax, level + 1, value, effort);
    if (negamax.isInterrupted) break;
    line.push(ply.actionOf(turn));
  }
  return line;
}
