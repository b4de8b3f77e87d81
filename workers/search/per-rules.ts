import type { Rules } from '@/game/rules';

/** Makes a value once for each rule set, when it is first asked for. */
export function perRules<Value>(make: (rules: Rules) => Value): (rules: Rules) => Value {
  const made = new Map<Rules, Value>();
  return (rules) => {
    if (!made.has(rules)) made.set(rules, make(rules));
    return made.get(rules) as Value;
  };
}
