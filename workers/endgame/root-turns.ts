// Shares the player's turns in an endgame among the workers, and keeps what they find. The leading turn is valued, and
// each of the others is only tested against that value. Every turn goes through a few stages of rising effort, of
// which the last is a proof. The leader is the best turn once its value is proved and no other can exceed it.
//
// Where the scores are known, a proof first settles only whether the game is won, which is much quicker.

import type { Outcome } from '@/protocol/advice';
import type { ListedTurns, TurnProbe } from './endgame-root';
import { FULL_EFFORT } from './negamax';
import { PASS, UNBOUNDED } from './ply';
import { type Finding, isExact } from './probes';

export const MOST_RATED_MOVES = 6;
/** Each stage's effort. A turn is tested with one less for each doubling of its rank, but valued with it all. */
const EFFORTS = [0, 3, 6, 9, FULL_EFFORT];
/** The first stage gives this many turns one playout each, so that even the shortest search has a choice. */
const FIRST_TURNS = 8;
const PROOF_STAGE = EFFORTS.length - 1;
/** Up to this stage, as many turns are valued as are shown. */
const LAST_BROAD_STAGE = 2;
const FIRST_BATCH = 150;
const LEAST_BATCH = 24;
/** The bits of a sorted number that hold a turn's index. */
const READY_INDEX_BITS = 20;
const NO_WORKER = -1;

export interface RootTurn {
  readonly turn: number;
  readonly signature: number;
  readonly rank: number;
  /** Unless `isValued`, the value is only an estimated upper bound. */
  value: number;
  isValued: boolean;
  lower: number;
  upper: number;
  /** The stage that it goes through next. */
  stage: number;
  /** The worker whose tables know it. */
  worker: number;
  /** How many slices have ended in the middle of its present probe. */
  slices: number;
  isBusy: boolean;
}

export interface Batch {
  readonly turns: readonly RootTurn[];
  readonly probes: readonly TurnProbe[];
}

function testEffortOf({ stage, rank }: RootTurn): number {
  if (stage === PROOF_STAGE || (stage === 0 && rank < FIRST_TURNS)) return EFFORTS[stage];
  return EFFORTS[stage] - (32 - Math.clz32(rank));
}

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const worthOf = ({ value, turn }: RootTurn): number => value - (turn === PASS ? 0.5 : 0);

const byPromise = (a: RootTurn, b: RootTurn): number =>
  Number(b.isValued) - Number(a.isValued) ||
  worthOf(b) - worthOf(a) ||
  Number(isExact(b)) - Number(isExact(a)) ||
  a.rank - b.rank;

export class RootTurns {
  /** The turns whose places are proved, best first. */
  readonly solved: RootTurn[] = [];
  private unsolved: RootTurn[];
  /** It follows what a slice gets through, since posting a probe that is never reached wastes time. */
  private batchSize = FIRST_BATCH;

  /** `tyingValue` is the value with which the game ends level, where the scores are known. */
  constructor(
    { turns, signatures }: ListedTurns,
    private readonly tyingValue: number | undefined,
  ) {
    this.unsolved = Array.from(turns, (turn, rank): RootTurn => {
      const known = { value: -UNBOUNDED, isValued: false, lower: -UNBOUNDED, upper: UNBOUNDED };
      const progress = { stage: 0, worker: NO_WORKER, slices: 0, isBusy: false };
      const rootTurn = { turn, signature: signatures[rank], rank, ...known, ...progress };
      while (testEffortOf(rootTurn) < 0) rootTurn.stage++;
      return rootTurn;
    });
  }

  get isDone(): boolean {
    return this.solved.length === MOST_RATED_MOVES || this.unsolved.length === 0;
  }

  get hasValue(): boolean {
    return this.solved.length > 0 || this.unsolved.some(({ value }) => value > -UNBOUNDED);
  }

  /** The turns to show, best first. Those that differ only in where a blank stands are shown once. */
  shown(): RootTurn[] {
    const { tyingValue = UNBOUNDED } = this;
    const tried = this.unsolved.filter(({ value }) => value > -UNBOUNDED);
    // A proved win comes before a larger margin that is only estimated.
    tried.sort((a, b) => Number(b.lower > tyingValue) - Number(a.lower > tyingValue) || byPromise(a, b));
    const shown = [...this.solved];
    for (const turn of tried) {
      if (shown.length === MOST_RATED_MOVES) break;
      if (shown.every(({ signature }) => signature !== turn.signature)) shown.push(turn);
    }
    return shown;
  }

  /** How the game is proved to end after the first turn shown. A loss or a tie needs a proof that no turn does better. */
  outcomeOf(first: RootTurn): Outcome | undefined {
    const { tyingValue } = this;
    if (tyingValue === undefined) return undefined;
    if (first.lower > tyingValue) return 'win';
    const most = this.unsolved.reduce((highest, { upper }) => Math.max(highest, upper), first.upper);
    if (most < tyingValue) return 'loss';
    return most === tyingValue && first.lower === tyingValue ? 'tie' : undefined;
  }

  /** The next work for a free worker. It is empty where the other workers have all that there is. */
  take(worker: number): Batch {
    const leader = this.leader();
    const open = this.unsolved.filter((turn) => this.isOpen(turn, leader));
    const stage = open.reduce((least, turn) => Math.min(least, turn.stage), PROOF_STAGE);
    // No proof starts until the estimates have settled on a leader, and no test until there is a value to test against.
    const isReady = (turn: RootTurn): boolean =>
      !turn.isBusy && (leader.isValued ? turn.stage <= Math.max(stage, PROOF_STAGE - 1) : turn === leader);
    const isOwn = (turn: RootTurn): boolean => turn.worker === worker || turn.slices === 0;
    const ready = open.filter((turn) => isReady(turn) && isOwn(turn));
    // A worker waits for this, and there may be thousands of turns, so they are sorted as plain numbers.
    const order = new Int32Array(ready.length);
    for (let index = 0; index < ready.length; index++)
      order[index] = (this.delayOf(ready[index], leader, worker) << READY_INDEX_BITS) | index;
    // Batches shrink with the work that is left, so that the workers finish together.
    const size = Math.ceil(Math.min(ready.length / 4, this.batchSize));
    const turns = Array.from(order.sort().subarray(0, size), (packed) => ready[packed % (1 << READY_INDEX_BITS)]);
    const batch = turns.filter((turn) => turn.stage === turns[0].stage && (turns[0] !== leader || turn === leader));
    for (const turn of batch) turn.isBusy = true;
    return { turns: batch, probes: batch.map((turn) => this.probeOf(turn, leader)) };
  }

  /** `findings` answer the first probes of the batch. */
  record(worker: number, { turns, probes }: Batch, findings: readonly Finding[]): void {
    for (const turn of turns) turn.isBusy = false;
    for (const [index, finding] of findings.entries()) {
      turns[index].worker = worker;
      this.recordFinding(turns[index], probes[index], finding);
    }
    const last = findings.length - 1;
    const hasRaisedFloor = last >= 0 && probes[last].floor > -UNBOUNDED && findings[last].value > probes[last].floor;
    const interrupted = turns[findings.length];
    if (interrupted && !hasRaisedFloor) {
      interrupted.worker = worker;
      interrupted.slices++;
      this.batchSize = Math.max(LEAST_BATCH, 2 * findings.length, this.batchSize / 2);
    } else if (findings.length >= this.batchSize) this.batchSize *= 2;
    this.moveSolved();
  }

  /** Turns are handed out by this number, lowest first. Each of its parts counts for more than all that follow. */
  private delayOf(turn: RootTurn, leader: RootTurn, worker: number): number {
    const aboutMargin = Number(!this.isAboutOutcome(turn, leader));
    // A hard turn waits for the easier ones, so that it cannot hide a better turn behind it.
    const hardness = 32 - Math.clz32(turn.slices >> 2);
    const distance = turn === leader ? 0 : turn.slices > 0 ? 1 : turn.worker === worker ? 2 : 3;
    return ((turn.stage * 2 + aboutMargin) * 32 + hardness) * 4 + distance;
  }

  private recordFinding(turn: RootTurn, { floor, ceiling }: TurnProbe, { value, lower, upper }: Finding): void {
    turn.lower = Math.max(turn.lower, lower);
    turn.upper = Math.min(turn.upper, upper);
    const hadValue = turn.value > -UNBOUNDED;
    if (value >= ceiling) turn.value = Math.max(turn.value, value);
    else turn.value = value <= floor && hadValue ? Math.min(turn.value, value) : value;
    turn.value = Math.max(turn.lower, Math.min(turn.upper, turn.value));
    turn.isValued = value > floor || isExact(turn);
    turn.stage = Math.min(turn.stage + 1, PROOF_STAGE);
    turn.slices = 0;
  }

  private moveSolved(): void {
    while (!this.isDone) {
      const leader = this.leader();
      if (this.unsolved.some((turn) => this.isOpen(turn, leader))) return;
      this.solved.push(leader);
      this.unsolved = this.unsolved.filter(({ signature }) => signature !== leader.signature);
    }
  }

  private leader(): RootTurn {
    return this.unsolved.reduce((best, turn) => (byPromise(turn, best) < 0 ? turn : best));
  }

  private isOpen(turn: RootTurn, leader: RootTurn): boolean {
    return !isExact(turn) && (turn === leader || turn.upper > worthOf(leader));
  }

  /** Whether the turn still needs a proof that bears on who wins. */
  private isAboutOutcome(turn: RootTurn, leader: RootTurn): boolean {
    const { tyingValue } = this;
    if (tyingValue === undefined || turn.stage < PROOF_STAGE || this.solved.length > 0) return false;
    if (leader.value > tyingValue) return turn === leader && turn.lower <= tyingValue;
    return leader.value < tyingValue && turn.upper >= tyingValue;
  }

  private probeOf(turn: RootTurn, leader: RootTurn): TurnProbe {
    const { tyingValue = 0 } = this;
    const effort = EFFORTS[turn.stage];
    const probe = { turn: turn.turn, effort, testEffort: effort, floor: -UNBOUNDED, ceiling: UNBOUNDED };
    if (this.isAboutOutcome(turn, leader)) {
      if (leader.value > tyingValue) return { ...probe, guess: turn.value, ceiling: tyingValue + 1 };
      if (turn !== leader) return { ...probe, guess: tyingValue - 1, floor: tyingValue - 1 };
    }
    const isBroad = turn.stage <= LAST_BROAD_STAGE && turn.rank < MOST_RATED_MOVES;
    if (turn === leader || isBroad) return { ...probe, guess: turn.value };
    const floor = Math.floor(worthOf(leader));
    return { ...probe, testEffort: testEffortOf(turn), guess: floor, floor };
  }
}
