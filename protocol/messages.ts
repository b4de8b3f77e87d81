import * as v from 'valibot';
import type { Problem } from '@/game/problem';
import { RULES_IDS } from '@/game/rules';
import type { Analysis } from './advice';
import type { CaptureResult } from './capture';
import type { SearchService } from './engine-client';
import type { ReaderFacts } from './frame-facts';
import { forgottenGames, gameId, gameWrite } from './game-shapes';
import type { AllowOutcome } from './host';
import * as shape from './message-shapes';
import type { PictureResult, RackTileReading } from './picture';
import type { ForgottenGames } from './remembered-game';

/** `frame` is any frame of a tab, `panel` its top frame or our own full-tab page, `background` the service worker. */
export type Role = 'frame' | 'panel' | 'background';

export type FrameReport = v.InferOutput<typeof shape.frameReport>;

const choice = shape.wordChoice;
const rules = v.picklist(RULES_IDS);

/** Every message: who may send it, and what it carries. */
export const MESSAGES = {
  // Answered by the offscreen document.
  advise: { from: 'panel', shape: v.object({ query: shape.adviceQuery, choice }) },
  rate: { from: 'panel', shape: v.object({ query: shape.rateQuery, choice }) },
  compare: { from: 'panel', shape: v.object({ query: shape.compareQuery, choice }) },
  review: { from: 'panel', shape: v.object({ query: shape.reviewQuery, choice }) },
  findWords: { from: 'panel', shape: v.object({ query: shape.finderQuery, view: shape.finderView, choice }) },
  checkWord: { from: 'panel', shape: v.object({ query: shape.word, choice }) },
  checkWords: { from: 'panel', shape: shape.words },
  listTwoLetterWords: { from: 'panel', shape: choice },
  define: { from: 'panel', shape: shape.word },
  readPicture: { from: 'frame', shape: shape.picture },
  readCanvas: { from: 'frame', shape: shape.canvasUpdate },
  readRackTiles: { from: 'frame', shape: shape.rackPictures },
  readCapture: { from: 'background', shape: v.object({ picture: shape.picture, request: shape.captureRequest }) },

  // Answered by the service worker.
  startEngine: { from: 'frame', shape: shape.nothing },
  restartEngine: { from: 'panel', shape: shape.nothing },
  reportReadStatus: { from: 'frame', shape: shape.frameReport },
  askFrame: { from: 'panel', shape: shape.frameId },
  askForReaders: { from: 'panel', shape: shape.frameId },
  wakeFrames: { from: 'panel', shape: v.object({ readAgain: v.boolean() }) },
  sendGhosts: { from: 'panel', shape: v.object({ frameId: shape.frameId, ghosts: shape.ghosts }) },
  askForPointer: { from: 'panel', shape: shape.frameId },
  captureTab: { from: 'panel', shape: shape.captureRequest },
  setBadge: { from: 'panel', shape: shape.badgeText },
  changeSettings: { from: 'panel', shape: shape.settingsChange },
  moveWords: {
    from: 'panel',
    shape: v.object({ words: shape.words, list: v.nullable(v.picklist(['added', 'removed'])), rules }),
  },
  learnFromBoard: { from: 'panel', shape: v.object({ words: shape.words, rules }) },
  forgetLearned: { from: 'panel', shape: v.object({ words: shape.words, rules }) },
  storeGame: { from: 'panel', shape: gameWrite },
  storeLastGameId: { from: 'panel', shape: v.nullable(gameId) },
  forgetGame: { from: 'panel', shape: gameId },
  bringBack: { from: 'panel', shape: forgottenGames },
  readGraph: { from: 'panel', shape: shape.importId },
  storeGraph: { from: 'panel', shape: v.object({ id: shape.importId, base64: shape.graphText }) },
  deleteOtherGraphs: { from: 'panel', shape: v.array(shape.importId) },
  enterGame: { from: 'panel', shape: shape.nothing },
  originsNotAllowed: { from: 'panel', shape: shape.httpsOrigins },
  allowOrigins: { from: 'panel', shape: shape.httpsOrigins },
  listShortcuts: { from: 'panel', shape: shape.nothing },
  openPage: {
    from: 'panel',
    shape: v.object({
      page: v.picklist(['options', 'solver', 'puzzles', 'shortcuts']),
      rules: v.optional(rules),
      gameId: v.optional(gameId),
    }),
  },
  saveFile: { from: 'panel', shape: shape.exportedGame },

  // Answered by the panel.
  readStatusChanged: { from: 'background', shape: v.object({ frameId: shape.frameId, report: shape.frameReport }) },
  isPanelThere: { from: 'background', shape: shape.nothing },
  toolbarClicked: { from: 'background', shape: shape.nothing },
  openPanel: { from: 'background', shape: shape.nothing },
  focusPanel: { from: 'background', shape: shape.nothing },

  // Answered by a frame's readers.
  currentReadStatus: { from: 'background', shape: shape.nothing },
  describeReaders: { from: 'background', shape: shape.nothing },
  announceReadStatus: { from: 'background', shape: v.object({ readAgain: v.boolean() }) },
  waitForPointer: { from: 'background', shape: shape.nothing },
  showGhosts: { from: 'background', shape: shape.ghosts },
} as const satisfies Record<string, { from: Role; shape: v.GenericSchema }>;

type SearchAnswers = { [Type in keyof SearchService]: Awaited<ReturnType<SearchService[Type]>> };

interface Answers extends SearchAnswers {
  readPicture: PictureResult;
  readCanvas: PictureResult | null;
  readRackTiles: RackTileReading[];
  readCapture: CaptureResult;
  askFrame: FrameReport | null;
  currentReadStatus: FrameReport;
  captureTab: CaptureResult;
  learnFromBoard: string[];
  storeGame: boolean;
  forgetGame: ForgottenGames;
  readGraph: { readonly base64: string } | { readonly problem: Problem };
  askForReaders: ReaderFacts;
  describeReaders: ReaderFacts;
  originsNotAllowed: string[];
  allowOrigins: AllowOutcome;
  listShortcuts: Record<string, string>;
}

export type MessageType = keyof typeof MESSAGES;
export type Payload<Type extends MessageType> = v.InferOutput<(typeof MESSAGES)[Type]['shape']>;
// biome-ignore lint/suspicious/noConfusingVoidType: a handler with nothing to say returns void.
export type Answer<Type extends MessageType> = Type extends keyof Answers ? Answers[Type] : void;

/** A port that keeps the offscreen document open while a game is. */
export const HOLD_PORT = 'hold-engine';
/** A port that takes one `lookAheadRequest` and streams each `Analysis`. Closing it cancels the search. */
export const LOOK_AHEAD_PORT = 'look-ahead';
export const lookAheadRequest = v.object({ query: shape.analysisQuery, choice });
export type LookAheadNews = { readonly analysis: Analysis; readonly done: boolean } | { readonly error: string };
