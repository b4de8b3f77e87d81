import { ENDGAME_DEVIATION, winChance } from '@/game/win-chance';
import type { Outcome, RatedMove, Suggestion } from '@/protocol/advice';
import { doubtfulWordsOfLine } from '../advice/doubtful-words';
import { SLICE_MS } from '../look-ahead/analysis-clock';
import type { LongSearch } from '../pool/long-search';
import type { Line } from './endgame-root';
import { FULL_EFFORT } from './negamax';
import { UNBOUNDED } from './ply';
import { type RootTurn, RootTurns } from './root-turns';

const CHANCES: Readonly<Record<Outcome, number>> = { win: 1, tie: 0.5, loss: 0 };
/** The tables mostly hold a proved line. Where they have lost it, this many slices may go on finding it again. */
const MOST_SLICES_FOR_A_LINE = 16;
const EFFORT_OF_A_LIKELY_LINE = 2;

/** Solves an endgame on all the search's workers: the best turn first, and then the runners-up. */
export class EndgameSolver {
  private readonly suggestions = new Map<RootTurn, Suggestion>();
  private readonly provedLines = new Map<RootTurn, Line>();

  private constructor(
    private readonly search: LongSearch,
    private readonly turns: RootTurns,
  ) {}

  static async begin(search: LongSearch): Promise<EndgameSolver> {
    const listed = await search.ask(0, (shard, slice) => shard.listTurns(search.lexicon, slice));
    return new EndgameSolver(search, new RootTurns(listed, search.lead === undefined ? undefined : -search.lead));
  }

  /** Searches until this many turns are proved or `isOver`, but in any case until there is an answer. */
  async solve(count: number, isOver: () => boolean): Promise<RatedMove[]> {
    const { search, turns } = this;
    const isFinished = (): boolean => turns.isDone || turns.solved.length >= count || (isOver() && turns.hasValue);
    await search.share((worker) => this.startSlice(worker), isFinished);
    return this.ratedMoves(true);
  }

  private startSlice(worker: number): Promise<void> | undefined {
    const { search, turns } = this;
    const batch = turns.take(worker);
    if (batch.turns.length === 0) return undefined;
    const probing = search.ask(worker, (shard, slice) => shard.probeTurns(search.lexicon, slice, batch.probes));
    return probing.then(async (findings) => {
      const solvedBefore = turns.solved.length;
      turns.record(worker, batch, findings);
      if (!search.clock.takeReport(turns.solved.length > solvedBefore) || !turns.hasValue) return;
      search.clock.sendReport({ method: 'endgame', ratedMoves: await this.ratedMoves(false) });
    });
  }

  private async ratedMoves(isFinal: boolean): Promise<RatedMove[]> {
    const { search, turns } = this;
    const { lexicon, position, lead, isCertain } = search;
    // The search goes on while the turns are described, so what is known of them is copied first.
    const shown = turns.shown().map((turn, place) => ({
      turn,
      value: turn.value,
      isSolved: place < turns.solved.length,
      outcome: place === 0 && isCertain ? turns.outcomeOf(turn) : undefined,
    }));
    await this.describe(shown.map(({ turn }) => turn));
    const ratedMoves: RatedMove[] = [];
    for (const { turn, value: own, isSolved, outcome } of shown) {
      const suggestion = this.suggestions.get(turn) as Suggestion;
      const value = Math.min(own, ratedMoves.at(-1)?.value ?? UNBOUNDED);
      const exact = isSolved && isCertain;
      const wantsLikelyLine = isFinal && ratedMoves.length === 0;
      const line = isSolved ? await this.provedLine(turn) : wantsLikelyLine ? await this.likelyLine(turn) : undefined;
      const chance = lead !== undefined && {
        winChance: outcome ? CHANCES[outcome] : winChance(lead + value, exact ? 0 : ENDGAME_DEVIATION),
      };
      ratedMoves.push({
        ...suggestion,
        value,
        exact,
        ...chance,
        ...(outcome && { outcome }),
        ...(line && { line: line.actions }),
        doubtfulInLine: doubtfulWordsOfLine(lexicon, position, [suggestion.action, ...(line?.actions ?? [])]),
      });
    }
    return ratedMoves;
  }

  private async describe(turns: readonly RootTurn[]): Promise<void> {
    const { search } = this;
    const missing = turns.filter((turn) => !this.suggestions.has(turn));
    if (missing.length === 0) return;
    const numbers = missing.map(({ turn }) => turn);
    const described = await search.ask(0, (shard, slice) => shard.describeTurns(search.lexicon, slice, numbers));
    for (const [index, turn] of missing.entries()) this.suggestions.set(turn, described[index]);
  }

  private async provedLine(turn: RootTurn): Promise<Line> {
    let line = this.provedLines.get(turn);
    if (line) return line;
    let slices = 0;
    do line = await this.lineAfter(turn, FULL_EFFORT);
    while (!line.isWhole && ++slices < MOST_SLICES_FOR_A_LINE);
    this.provedLines.set(turn, line);
    return line;
  }

  private async likelyLine(turn: RootTurn): Promise<Line | undefined> {
    const line = await this.lineAfter(turn, EFFORT_OF_A_LIKELY_LINE);
    return line.isWhole ? line : undefined;
  }

  /** A line gets a whole slice even when the time is up. */
  private lineAfter({ turn, value, worker }: RootTurn, effort: number): Promise<Line> {
    const { search } = this;
    return search.ask(worker, (shard, slice) =>
      shard.lineAfter(search.lexicon, { ...slice, ms: SLICE_MS }, turn, value, effort),
    );
  }
}
