import type { Lexicon } from '@/dict/lexicon';
import type { Rules } from '@/game/rules';
import type { Random } from '@/utils/random';
import type { WeightsByRules } from '@/workers/strategy/weights';

/** What one round of self-play is played with. */
export interface Training {
  readonly rules: Rules;
  /** Those of `rules` are the ones that the round before fitted. */
  readonly weights: WeightsByRules;
  readonly lexicon: Lexicon;
  readonly random: Random;
}
