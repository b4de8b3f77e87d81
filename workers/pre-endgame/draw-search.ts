// Goes through every draw, with a tile or two in the bag. A candidate's value is its mean over the draws, so the choice
// never rests on what the bag really holds. The search runs in stages of rising effort. Each takes the candidates that
// may still be the best, in their order so far, until its share of the time is used; the rest drop out.

import { type Action, isSameAction } from '@/game/move';
import { winningPass } from '../advice/game-ending-turns';
import { FULL_EFFORT } from '../endgame/negamax';
import { isExact } from '../endgame/probes';
import type { LongSearch } from '../pool/long-search';
import { Candidate, type Case, NOT_SEARCHED } from './candidate';
import { type Draw, drawsOf, emptiesBag } from './draws';

interface Stage {
  readonly effort: number;
  /** Once this share of the time is gone, the stage takes no more than its `least` candidates. */
  readonly until: number;
  readonly least: number;
  /** A candidate drops out after the stage unless this many more points would put it first. */
  readonly doubt: number;
}

const STAGES: readonly Stage[] = [
  { effort: 0, until: 0.35, least: 8, doubt: 25 },
  { effort: 1, until: 0.55, least: 4, doubt: 18 },
  { effort: 3, until: 0.68, least: 3, doubt: 11 },
  { effort: 6, until: 0.78, least: 3, doubt: 5 },
  { effort: 9, until: 0.88, least: 2, doubt: 2 },
  { effort: FULL_EFFORT, until: 1, least: 1, doubt: 0 },
];
const PROOF_STAGE = STAGES.length - 1;
/** The first stage's probes are so quick that many fit in a slice. */
const FIRST_BATCH = 48;

export class DrawSearch {
  private readonly draws = new Map<boolean, Draw[]>();
  private readonly candidates: Candidate[] = [];
  /** Those still in the running, best first. */
  private contenders: Candidate[] = [];

  constructor(private readonly search: LongSearch) {}

  /** Takes one action through every stage, until `isOver`. It then counts among the candidates. */
  async value(action: Action, isOver: () => boolean): Promise<Candidate> {
    const candidate = this.candidateFor(action);
    this.candidates.push(candidate);
    for (const stage of STAGES.keys()) await this.runStage(stage, [candidate], () => stage > 0 && isOver());
    return candidate;
  }

  /** `onSlice` hears of each slice that ends. */
  async narrow(onSlice?: () => Promise<void>): Promise<void> {
    const actions = await this.listActions();
    const { clock, lead } = this.search;
    const start = clock.shareUsed;
    const fresh = actions.filter((action) => !this.candidates.some((known) => isSameAction(known.action, action)));
    this.candidates.push(...fresh.map((action) => this.candidateFor(action)));
    let running = this.candidates;
    for (const [stage, { until, least }] of STAGES.entries()) {
      const isEnough = (place: number): boolean =>
        (clock.isOver && (stage > 0 || place > 0)) || (place >= least && clock.shareUsed > start + until * (1 - start));
      await this.runStage(stage, running, isEnough, onSlice);
      const isThrough = (candidate: Candidate): boolean => candidate.stage >= stage;
      // A leader that the time cut off keeps its place, with the values that it has.
      const compared = running.filter((candidate, place) => isThrough(candidate) || place === 0);
      this.contenders = this.bestFirst(compared);
      if (clock.isOver) return;
      const best = this.contenders[0].worth(lead);
      const next = STAGES[stage + 1]?.least ?? 0;
      // One that dropped out comes back where the leader has since fallen within its reach.
      running = this.ranked().filter(
        (candidate, place) =>
          place < next || candidate.worth(lead, STAGES[Math.min(stage, candidate.stage)].doubt) >= best,
      );
    }
  }

  /** Every candidate that has a value, best first. One that dropped out stands behind those that did not. */
  ranked(): Candidate[] {
    const rest = this.candidates.filter((one) => one.stage > NOT_SEARCHED && !this.contenders.includes(one));
    return [...this.contenders, ...this.bestFirst(rest)];
  }

  /** They come in order of promise. A winning pass is the first, so that it is valued however short the time. */
  private async listActions(): Promise<Action[]> {
    const { search } = this;
    const actions = await search.ask(0, (shard) => shard.listCandidates(search.lexicon, search.position));
    const pass = winningPass(search);
    return pass ? [pass.action, ...actions.filter(({ kind }) => kind !== 'pass')] : actions;
  }

  private bestFirst(candidates: readonly Candidate[]): Candidate[] {
    return candidates
      .map((candidate) => ({ candidate, worth: candidate.worth(this.search.lead) }))
      .sort((a, b) => b.worth - a.worth)
      .map(({ candidate }) => candidate);
  }

  private candidateFor(action: Action): Candidate {
    const { position } = this.search;
    const empties = emptiesBag(position, action);
    const draws = this.draws.get(empties) ?? drawsOf(position, !empties);
    this.draws.set(empties, draws);
    return new Candidate(action, draws, empties);
  }

  /** Searches the candidates' draws in order, until `isEnough` for the place of the next candidate. */
  private async runStage(
    stage: number,
    candidates: readonly Candidate[],
    isEnough: (place: number) => boolean,
    onSlice?: () => Promise<void>,
  ): Promise<void> {
    const { search } = this;
    const { effort } = STAGES[stage];
    const waiting = candidates.flatMap(({ cases, canBeProved }, place) =>
      stage === PROOF_STAGE && !canBeProved
        ? []
        : cases
            .filter((one) => !one.isProved && one.stage < stage && (stage > 0 || one.isSampled))
            .map((one) => ({ one, place })),
    );
    const batchSize = Math.ceil(FIRST_BATCH / 2 ** effort);
    // A worker keeps what it has not finished, since its tables hold the work done so far.
    const batches = new Map<number, typeof waiting>();
    const startSlice = (worker: number): Promise<void> | undefined => {
      const batch = batches.get(worker) ?? [];
      batch.push(...waiting.splice(0, Math.max(0, batchSize - batch.length)));
      batches.set(worker, batch);
      if (batch.length === 0 || isEnough(batch[0].place)) return undefined;
      const probes = batch.map(({ one: { action, bag, value } }) => ({ action, bag, effort, guess: value }));
      return search
        .ask(worker, (shard, slice) => shard.probeDraws(search.lexicon, slice, probes))
        .then((findings) => {
          for (const [index, { one }] of batch.splice(0, findings.length).entries()) {
            const found: Partial<Case> = { value: findings[index].value, isProved: isExact(findings[index]), stage };
            Object.assign(one, found);
          }
          return onSlice?.();
        });
    };
    await search.share(startSlice, () => search.clock.isCancelled);
  }
}
