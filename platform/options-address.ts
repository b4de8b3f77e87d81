import { DEFAULT_RULES, RULES_IDS, type RulesId } from '@/game/rules';

/** In the options page's address, this names the game whose words are shown. */
const RULES_PARAMETER = 'rules';

export const addressOfOptions = (rules: RulesId): string => `/options.html?${RULES_PARAMETER}=${rules}`;

/** Call it on the options page. */
export function rulesInAddress(): RulesId {
  const named = new URLSearchParams(location.search).get(RULES_PARAMETER);
  return RULES_IDS.find((id) => id === named) ?? DEFAULT_RULES;
}

/** Call it on the options page, so that a reload shows the same game. */
export function putRulesInAddress(rules: RulesId): void {
  const address = new URL(location.href);
  address.searchParams.set(RULES_PARAMETER, rules);
  history.replaceState(null, '', address);
}
