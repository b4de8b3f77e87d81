import * as v from 'valibot';
import { MAX_WORD_LENGTH } from '@/game/rules';
import type { MoveFilter } from './advice';
import { whole } from './shape-parts';
import { BUILT_IN_DICTIONARIES, type WordChoice } from './words';

/** Hints towards an everyday word, three everyday words, or the full list. */
export const HELP_KINDS = ['nudge', 'good', 'best'] as const;
export type HelpKind = (typeof HELP_KINDS)[number];

/** A filter that is kept for all games. Plays that meet it are marked, and one is always offered. */
export type Goal = Pick<MoveFilter, 'tile' | 'text' | 'length' | 'leastScore' | 'tripleWord'>;

export interface Settings {
  readonly help: HelpKind;
  /** Says how good the player's moves are with a nudge or a good word too, and not only with the best play. */
  readonly marksMoves: boolean;
  readonly goal: Goal | null;
  /** Suggests no play with a word that the game may refuse, in a game of which that is known. */
  readonly sureOnly: boolean;
  /** Off, the panel searches only when asked. */
  readonly automatic: boolean;
  readonly suggestionCount: number;
  /** `equity` is "Best play" in the panel, and `score` is "Top score". */
  readonly ranking: 'equity' | 'score';
  readonly lookAhead: boolean;
  /** Hints in steps, in place of the full list. */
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

/** The settings that each game has to itself. */
export type DictionarySettings = Pick<WordChoice, 'dictionary' | 'addImported'>;

/** The settings as one game has them. */
export type GameSettings = Settings & DictionarySettings;

export const DEFAULT_SETTINGS: Settings = {
  help: 'good',
  marksMoves: false,
  goal: null,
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

export const MAX_GOAL_SCORE = 999;

export const GOAL_FIELDS = {
  tile: v.optional(v.pipe(v.string(), v.regex(/^[A-Z?]$/))),
  text: v.optional(v.pipe(v.string(), v.regex(/^[A-Z]{0,15}$/))),
  length: v.optional(whole(MAX_WORD_LENGTH)),
  leastScore: v.optional(whole(MAX_GOAL_SCORE)),
  tripleWord: v.optional(v.boolean()),
};

export const SETTINGS_FIELDS = {
  help: v.picklist(HELP_KINDS),
  marksMoves: v.boolean(),
  goal: v.nullable(v.object(GOAL_FIELDS)),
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
