import * as v from 'valibot';
import { BUILT_IN_DICTIONARIES, type WordChoice } from './words';

export interface Settings {
  readonly dictionary: WordChoice['dictionary'];
  /** Lays the imported list on top of a built-in dictionary. */
  readonly addImported: boolean;
  /** Suggests no play with a word that the game may refuse. */
  readonly sureOnly: boolean;
  /** Off, the panel searches only when asked. */
  readonly automatic: boolean;
  readonly suggestionCount: number;
  /** `equity` is "Best play" in the panel, and `score` is "Top score". */
  readonly ranking: 'equity' | 'score';
  readonly lookAhead: boolean;
  /** Hints in steps, in place of the list. */
  readonly hints: boolean;
  /** What hints lead to: the best play, or the best one whose word is an everyday word. */
  readonly hintTarget: 'best' | 'everyday';
  /** Draws the first play on the game's board without being pointed at. */
  readonly ghostFirstPlay: boolean;
  /** `auto` opens the small board where the window has room for it. */
  readonly smallBoard: 'auto' | 'open' | 'folded';
  readonly collapsed: boolean;
  readonly side: 'left' | 'right';
  /** In CSS pixels. Null follows the window's width. */
  readonly width: number | null;
}

export const DEFAULT_SETTINGS: Settings = {
  dictionary: 'current',
  addImported: false,
  sureOnly: false,
  automatic: true,
  suggestionCount: 10,
  ranking: 'equity',
  lookAhead: true,
  hints: false,
  hintTarget: 'best',
  ghostFirstPlay: true,
  smallBoard: 'auto',
  collapsed: false,
  side: 'right',
  width: null,
};

export const MAX_SUGGESTION_COUNT = 50;
export const MIN_PANEL_WIDTH = 320;
export const MAX_PANEL_WIDTH = 720;

export const SETTINGS_FIELDS = {
  dictionary: v.picklist([...BUILT_IN_DICTIONARIES, 'own']),
  addImported: v.boolean(),
  sureOnly: v.boolean(),
  automatic: v.boolean(),
  suggestionCount: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_SUGGESTION_COUNT)),
  ranking: v.picklist(['equity', 'score']),
  lookAhead: v.boolean(),
  hints: v.boolean(),
  hintTarget: v.picklist(['best', 'everyday']),
  ghostFirstPlay: v.boolean(),
  smallBoard: v.picklist(['auto', 'open', 'folded']),
  collapsed: v.boolean(),
  side: v.picklist(['left', 'right']),
  width: v.nullable(v.pipe(v.number(), v.integer(), v.minValue(MIN_PANEL_WIDTH), v.maxValue(MAX_PANEL_WIDTH))),
};
