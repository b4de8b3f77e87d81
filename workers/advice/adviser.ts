import type { Lexicon } from '@/dict/lexicon';
import { type Action, isSameAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import type { Advice, AdviceQuery, Suggestion } from '@/protocol/advice';
import { SHARD_LETTERS } from '../pool/shard-letters';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { mergeAdvice } from './merge-advice';
import { CANDIDATES, corrected, needsQuickLook, quickLook } from './quick-look';

const LONGEST_USUAL_LIST = 50;

/** The instant ranking, from all the shards. */
export class Adviser {
  constructor(
    private readonly supervisors: readonly ShardSupervisor[],
    readonly lexicon: Lexicon,
  ) {}

  async advise(query: AdviceQuery): Promise<Advice> {
    const { position, ranking, limit, filter = {} } = query;
    if (ranking !== 'equity' || !needsQuickLook(position)) return this.byShards(query);
    // A turn that was played out may fall behind any of those that follow it.
    const advice = await this.byShards({ ...query, limit: limit + CANDIDATES });
    const leading = Object.values(filter).some(Boolean) ? await this.leading(position) : advice.suggestions;
    const corrections = await quickLook(this.supervisors, this.lexicon, position, leading);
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

  /** Explains any action that can be made, with the equity that `advise` gives it. */
  async describe(position: Position, action: Action): Promise<Suggestion> {
    const { supervisors, lexicon } = this;
    if (bagSize(position) === 0) {
      // A list searches only its leading plays, and a play must not be rated by another figure than the one shown.
      const { suggestions } = await this.byShards({ position, ranking: 'equity', limit: LONGEST_USUAL_LIST });
      const listed = suggestions.find((one) => isSameAction(one.action, action));
      if (listed) return listed;
    }
    const [suggestion] = await supervisors[0].ask((shard) => shard.describe(lexicon, position, [action]));
    if (!needsQuickLook(position)) return suggestion;
    return corrected(await quickLook(supervisors, lexicon, position, await this.leading(position)), suggestion);
  }

  /** Ranks by each shard's own values alone. */
  async byShards(query: AdviceQuery): Promise<Advice> {
    const { supervisors, lexicon } = this;
    const parts = await Promise.all(
      supervisors.map((supervisor, index) =>
        supervisor.ask((shard) => shard.advise(lexicon, query, SHARD_LETTERS[index])),
      ),
    );
    return mergeAdvice(parts, query, lexicon);
  }

  private async leading(position: Position): Promise<readonly Suggestion[]> {
    return (await this.byShards({ position, ranking: 'equity', limit: CANDIDATES })).suggestions;
  }
}
