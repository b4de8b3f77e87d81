import * as v from 'valibot';
import { checkPosition, toPosition } from '@/game/position';
import { OTHER_GAME_SIGNS } from '@/game/reading';
import { MOST_SCORELESS_TURNS } from '@/game/rule-sets';
import { DEFAULT_RULES, RACK_SIZE, RULES_IDS } from '@/game/rules';
import { MOST_COMPARED } from './comparison';
import { type FrameFacts, MAX_CHILD_FRAMES } from './frame-facts';
import { READER_NAMES } from './read-status';
import { MAX_CHECKED_WORDS } from './remembered-game';
import { GOAL_FIELDS, SETTINGS_FIELDS } from './settings';
import { finite, list, MAX_SIDE, MAX_SQUARES, rows, square, text, tiles, whole } from './shape-parts';
import { MAX_LEARNED_WORDS, MAX_OWN_WORDS } from './words';

/** Chrome's own limit on a message. */
const MAX_MESSAGE_TEXT = 64 * 2 ** 20;

const rect = v.object({ x: finite, y: finite, width: finite, height: finite });
const problem = v.object({ code: text(100), message: text(1000), squares: v.optional(list(square, MAX_SQUARES)) });
const reader = v.picklist(READER_NAMES);
const unsureRack = list(whole(MAX_SIDE), MAX_SIDE);

export const rulesId = v.optional(v.picklist(RULES_IDS), DEFAULT_RULES);
export const nothing = v.nullish(v.never());
export const word = v.pipe(v.string(), v.regex(/^[A-Z]{1,15}$/));
export const words = list(word, MAX_CHECKED_WORDS);
export const frameId = whole(Number.MAX_SAFE_INTEGER);
export const importId = text(100);
export const graphText = text(MAX_MESSAGE_TEXT);
export const badgeText = text(5);
/** The origins of a page and of its game's frame. */
export const httpsOrigins = list(v.pipe(text(300), v.regex(/^https:\/\/[a-z0-9.-]+$/)), 2);
export const picture = v.pipe(text(MAX_MESSAGE_TEXT), v.startsWith('data:'));
export const canvasUpdate = v.union([
  v.object({ id: text(50), picture }),
  v.object({
    id: text(50),
    earlierId: text(50),
    changes: v.object({ indexes: list(whole(100_000), 100_000), pixels: text(MAX_MESSAGE_TEXT) }),
  }),
]);
export const rackPictures = list(picture, MAX_SIDE);
const ghost = v.object({ ...square.entries, letter: v.pipe(v.string(), v.regex(/^[A-Za-z→↓]$/)) });
export const ghosts = v.nullable(
  v.object({
    size: whole(MAX_SIDE),
    tiles: list(ghost, MAX_SQUARES),
    laid: list(square, MAX_SQUARES),
    isDoubtful: v.boolean(),
  }),
);
export const settingsChange = v.partial(v.object(SETTINGS_FIELDS));

export const reading = v.object({
  board: rows,
  premiums: rows,
  assumedLayout: v.optional(v.boolean()),
  isCentrePlain: v.optional(v.boolean()),
  isDisputed: v.optional(v.boolean()),
  mayHideTiles: v.optional(v.boolean()),
  rules: v.optional(v.picklist(RULES_IDS)),
  rulesChoices: v.optional(list(v.picklist(RULES_IDS), RULES_IDS.length)),
  otherGame: v.optional(v.picklist(OTHER_GAME_SIGNS)),
  blanksUnknown: v.optional(v.boolean()),
  rack: v.nullable(text(MAX_SIDE)),
  rackChoices: v.optional(list(v.object({ rack: text(MAX_SIDE), unsureRack }), 2)),
  pending: tiles,
  unsure: list(square, MAX_SQUARES),
  unsureRack,
  scores: v.optional(v.pipe(v.tuple([finite, finite]), v.readonly())),
  tilesLeft: v.optional(whole(MAX_SQUARES)),
  turn: v.optional(v.picklist(['me', 'opponent'])),
  isOver: v.optional(v.boolean()),
});
const attempts = list(v.object({ reader, outcome: text(1000) }), 100);

const size = { width: finite, height: finite };
const frameFacts: v.GenericSchema<unknown, FrameFacts> = v.object({
  ...size,
  path: list(finite, 100),
  origin: text(300),
  children: list(v.object({ ...size, index: finite, origin: v.nullable(text(300)) }), MAX_CHILD_FRAMES),
  childLoads: finite,
});

export const frameReport = v.object({
  /** When the frame saw it, so that reports which overtake each other keep their order. */
  time: finite,
  /** Null once the frame's document has gone. */
  frame: v.nullable(frameFacts),
  readStatus: v.variant('state', [
    v.object({ state: v.literal('none'), attempts }),
    v.object({ state: v.literal('changing'), attempts }),
    v.object({ state: v.literal('failed'), attempts, problem }),
    v.object({ state: v.literal('read'), attempts, reader, reading }),
  ]),
});

const position = v.pipe(
  v.unknown(),
  v.check((input) => checkPosition(input).ok, 'The position is not valid'),
  v.transform(toPosition),
);

export const wordChoice = v.object({
  rules: v.picklist(RULES_IDS),
  dictionary: SETTINGS_FIELDS.dictionary,
  addImported: v.boolean(),
  importId: v.nullable(importId),
  added: list(word, MAX_OWN_WORDS),
  removed: list(word, MAX_OWN_WORDS),
  learned: list(word, MAX_LEARNED_WORDS),
  sureOnly: v.boolean(),
});

const limit = whole(100_000);
const letters = v.optional(v.pipe(v.string(), v.regex(/^[A-Z]{0,15}$/)));
const length = v.optional(whole(MAX_SIDE));
const scorelessTurns = v.optional(whole(MOST_SCORELESS_TURNS));

export const exportedGame = v.object({
  name: v.pipe(v.string(), v.maxLength(500), v.endsWith('.gcg')),
  text: v.pipe(v.string(), v.maxLength(1_000_000)),
});

export const adviceQuery = v.object({
  position,
  ranking: v.picklist(['equity', 'score', 'length', 'everyday', 'close']),
  limit,
  filter: v.optional(
    v.object({
      ...GOAL_FIELDS,
      square: v.optional(square),
      keepBlanks: v.optional(v.boolean()),
      everydayOnly: v.optional(v.boolean()),
    }),
  ),
  scorelessTurns,
});

export const analysisQuery = v.object({
  position,
  ms: whole(60_000),
  uncertain: v.optional(v.boolean()),
  scorelessTurns,
  theirTurn: v.optional(
    v.variant('kind', [
      v.object({ kind: v.literal('play'), tiles }),
      v.object({ kind: v.literal('swap'), count: v.optional(whole(RACK_SIZE)) }),
    ]),
  ),
});

const rackTiles = v.pipe(v.string(), v.regex(/^[A-Z?]{0,7}$/));

export const action = v.variant('kind', [
  v.object({ kind: v.literal('play'), tiles, score: finite }),
  v.object({ kind: v.literal('swap'), tiles: rackTiles }),
  v.object({ kind: v.literal('pass') }),
]);

export const ranking = v.picklist(['equity', 'score', 'everyday']);
export const rating = v.object({
  ranking,
  best: action,
  loss: finite,
  exact: v.boolean(),
  isChecked: v.optional(v.boolean()),
});

export const rateQuery = v.object({ ...analysisQuery.entries, action, ranking });

export const reviewQuery = v.object({
  ...rateQuery.entries,
  known: v.optional(rating),
  keptBefore: v.optional(rackTiles),
});

export const compareQuery = v.object({
  ...analysisQuery.entries,
  actions: v.pipe(list(action, MOST_COMPARED), v.minLength(1)),
  withReplies: v.optional(v.boolean()),
});

export const finderQuery = v.object({
  rules: rulesId,
  rack: v.pipe(v.string(), v.regex(/^[A-Z?]{0,15}$/)),
  line: v.pipe(v.string(), v.regex(/^[A-Z.]{0,100}$/)),
  edgeAtStart: v.boolean(),
  edgeAtEnd: v.boolean(),
});

export const finderView = v.object({
  sort: v.picklist(['score', 'length', 'alphabet']),
  limit,
  startsWith: letters,
  endsWith: letters,
  contains: letters,
  length,
});

export const captureRequest = v.object({
  view: rect,
  ignore: list(rect, 10),
  ghosts: list(rect, MAX_SQUARES),
  watch: v.nullable(rect),
  digests: list(finite, 100_000),
});
