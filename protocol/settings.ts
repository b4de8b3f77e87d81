import * as v from 'valibot';
import { BUILT_IN_DICTIONARIES, type WordChoice } from './words';

export interface Settings {
  readonly dictionary: WordChoice['dictionary'];
  /** Lays the imported list on top of a built-in dictionary. */
  readonly addImported: boolean;
  /** Off, the panel searches only when asked. */
  readonly automatic: boolean;
  readonly suggestionCount: number;
  /** `equity` is "Best play" in the panel, and `score` is "Top score". */
  readonly ranking: 'equity' | 'score';
  readonly lookAhead: boolean;
  /** Hints in steps, in place of the list. */
  readonly hints: boolean;
  readonly collapsed: boolean;
}

export const MAX_SUGGESTION_COUNT = 50;

export const SETTINGS_FIELDS = {
  dictionary: v.picklist([...BUILT_IN_DICTIONARIES, 'own']),
  addImported: v.boolean(),
  automatic: v.boolean(),
  suggestionCount: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_SUGGESTION_COUNT)),
  ranking: v.picklist(['equity', 'score']),
  lookAhead: v.boolean(),
  hints: v.boolean(),
  collapsed: v.boolean(),
};
