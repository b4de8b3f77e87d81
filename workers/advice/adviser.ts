import type { Lexicon } from '@/dict/lexicon';
import { endingByPass } from '@/game/last-scoreless-turn';
import { type Action, isSameAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import type { Advice, AdviceQuery, Suggestion } from '@/protocol/advice';
import { askShards } from '../pool/shard-pool';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { isScorelessEndNear, winningPass, withoutUnwonEndings } from './game-ending-turns';
import { adviseGoodWords, listsGoodWords } from './good-words';
import { mergeAdvice } from './merge-advice';
import { isFiltered } from './move-filter';
import { CANDIDATES, type Corrections, corrected, needsQuickLook, quickLook } from './quick-look';

const LONGEST_USUAL_LIST = 50;
/** A list holds at most the best swap and the pass. */
const MOST_NO_PLAYS = 2;

/** The instant ranking, from all the shards. */
export class Adviser {
  private lastLook: { readonly position: Position; readonly corrections: Corrections } | undefined;

  constructor(
    private readonly supervisors: readonly ShardSupervisor[],
    readonly lexicon: Lexicon,
  ) {}

  async advise(query: AdviceQuery): Promise<Advice> {
    const { ranking, limit, filter } = query;
    // A player who keeps the game close is often a little behind by choice, so only their own turn must not end it.
    const isEndNear =
      ranking === 'close' ? endingByPass(query.position, query.scorelessTurns) : isScorelessEndNear(query);
    if (!isEndNear) return this.rank(query);
    const advice = await this.rank({ ...query, limit: limit + MOST_NO_PLAYS });
    const pass = ranking === 'equity' && !isFiltered(filter) && winningPass(query);
    const listed = pass
      ? [pass, ...advice.suggestions.filter(({ action }) => action.kind === 'play')]
      : withoutUnwonEndings(query, advice.suggestions);
    return { ...advice, suggestions: listed.slice(0, limit), hasMore: advice.hasMore || listed.length > limit };
  }

  private async rank(query: AdviceQuery): Promise<Advice> {
    const { position, ranking, limit, filter } = query;
    if (listsGoodWords(ranking)) return adviseGoodWords(this, query);
    if (ranking !== 'equity' || !needsQuickLook(position)) return this.byShards(query);
    // A turn that was played out may fall behind any of those that follow it.
    const advice = await this.byShards({ ...query, limit: limit + CANDIDATES });
    const corrections = await this.correctionsFor(position, isFiltered(filter) ? undefined : advice.suggestions);
    const correct = (suggestion: Suggestion): Suggestion => corrected(corrections, suggestion);
    const suggestions = advice.suggestions.map(correct).sort((a, b) => b.equity - a.equity);
    const sure = suggestions.find(({ action, doubtfulWords }) => action.kind === 'play' && doubtfulWords.length === 0);
    return {
      ...advice,
      suggestions: suggestions.slice(0, limit),
      topScoring: advice.topScoring && correct(advice.topScoring),
      bestSure: sure ?? advice.bestSure,
      hasMore: advice.hasMore || suggestions.length > limit,
    };
  }

  /** Explains any action that can be made, with the equity that `advise` gives it by a ranking. */
  async describe(position: Position, action: Action, ranking: 'equity' | 'everyday' = 'equity'): Promise<Suggestion> {
    const { supervisors, lexicon } = this;
    if (bagSize(position) === 0) {
      // A list searches only its leading plays, and a play must not be rated by another figure than the one shown.
      const { suggestions } = await this.advise({ position, ranking, limit: LONGEST_USUAL_LIST });
      const listed = suggestions.find((one) => isSameAction(one.action, action));
      if (listed) return listed;
    }
    const [suggestion] = await supervisors[0].ask((shard) => shard.describe(lexicon, position, [action]));
    if (ranking !== 'equity' || !needsQuickLook(position)) return suggestion;
    return corrected(await this.correctionsFor(position), suggestion);
  }

  /** Ranks by each shard's own values alone. */
  async byShards(query: AdviceQuery): Promise<Advice> {
    const { supervisors, lexicon } = this;
    const parts = await askShards(supervisors, (shard, letters) => shard.advise(lexicon, query, letters));
    return mergeAdvice(parts, query, lexicon);
  }

  noPlays(position: Position): Promise<Suggestion[]> {
    return this.supervisors[0].ask((shard) => shard.suggestNoPlay(this.lexicon, position));
  }

  /** Rating a turn asks twice about one position, which is played out only once. */
  private async correctionsFor(position: Position, leading?: readonly Suggestion[]): Promise<Corrections> {
    if (this.lastLook?.position !== position) {
      leading ??= (await this.byShards({ position, ranking: 'equity', limit: CANDIDATES })).suggestions;
      this.lastLook = { position, corrections: await quickLook(this.supervisors, this.lexicon, position, leading) };
    }
    return this.lastLook.corrections;
  }
}
