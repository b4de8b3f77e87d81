import { DEFAULT_RULES, type NamesRules, RULES_IDS, type Rules, type RulesId } from '../rules';
import { CROSSPLAY } from './crossplay';
import { SCRABBLE } from './scrabble';
import { WORDFEUD } from './wordfeud';
import { WWF } from './wwf';

export const RULES: Readonly<Record<RulesId, Rules>> = {
  wwf: WWF,
  scrabble: SCRABBLE,
  wordfeud: WORDFEUD,
  crossplay: CROSSPLAY,
};

/** The default comes first. */
export const ALL_RULES: readonly Rules[] = RULES_IDS.map((id) => RULES[id]);

export const rulesOf = ({ rules = DEFAULT_RULES }: Partial<NamesRules>): Rules => RULES[rules];

/** The most passes and swaps in a row after which any game with a limit still goes on. */
export const MOST_SCORELESS_TURNS = Math.max(...ALL_RULES.map(({ scoreless }) => (scoreless?.turns ?? 0) - 1));
