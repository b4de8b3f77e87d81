import * as v from 'valibot';
import { type Board, tilesOn } from '@/game/board';
import type { Action } from '@/game/move';
import { LEXICON_NAME, tilesLaidBy } from '@/game/record';
import { BOARD_SIZES, PREMIUMS, RACK_SIZE, RULES_IDS } from '@/game/rules';
import type { GameSummary } from './game-summary';
import { action, ranking, rating, reading, rulesId, word } from './message-shapes';
import { READER_NAMES } from './read-status';
import { MAX_CHECKED_WORDS, MAX_NAME_LENGTH, MAX_POSITIONS, MAX_RATINGS, type RememberedGame } from './remembered-game';
import { finite, list, MAX_SIDE, MAX_SQUARES, rows, squareFields, text, tiles, whole } from './shape-parts';

/** An imported game may have more turns than a followed one has positions. */
const MAX_ENTRIES = 2000;

const scores = v.pipe(v.tuple([finite, finite]), v.readonly());
const player = v.picklist(['me', 'opponent']);
const squares = list(whole(MAX_SQUARES), MAX_SQUARES);
const flag = v.optional(v.boolean());
const result = v.optional(v.picklist(['win', 'tie', 'loss']));
const move = text(100);

export const gameId = v.pipe(v.string(), v.regex(/^[a-z0-9]{1,20}$/));
const heading = {
  id: gameId,
  revision: whole(Number.MAX_SAFE_INTEGER),
  seenAt: whole(8e15),
  rules: v.optional(v.picklist(RULES_IDS)),
  name: v.optional(text(MAX_NAME_LENGTH)),
};
const standing = v.object({ scores: v.nullable(scores), turn: v.nullable(player), isOver: v.boolean(), result });

const advice = v.object({
  ranking,
  firstMoves: list(move, 100),
  analysis: v.optional(
    v.object({
      best: action,
      bestEquity: finite,
      values: list(v.object({ move, value: finite, exact: v.boolean() }), 100),
    }),
  ),
});

const puzzleResult = v.object({ isSolved: v.boolean(), triedAt: heading.seenAt });

const seenPosition = v.object({
  added: squares,
  rack: text(MAX_SIDE),
  unsureRackCount: whole(MAX_SIDE),
  readScores: v.optional(scores),
  typedScores: v.optional(scores),
  turn: v.optional(player),
  isOver: flag,
  result,
  laid: v.optional(squares),
  isFlawed: flag,
  isTyped: flag,
  mayBeUnsubmitted: flag,
  isAmbiguous: flag,
  isUnscored: flag,
  blankSuspects: v.optional(squares),
  passes: v.optional(whole(MAX_POSITIONS)),
  cleared: v.optional(squares),
  advice: v.optional(advice),
});

const lastRack = v.optional(text(RACK_SIZE));
const record = v.object({
  rules: rulesId,
  premiums: rows,
  entries: list(
    v.variant('kind', [
      v.object({ kind: v.literal('gap'), tiles, scores: v.nullable(scores) }),
      v.object({
        kind: v.literal('turn'),
        by: player,
        rack: v.nullable(text(MAX_SIDE)),
        action,
        swapCount: v.optional(whole(RACK_SIZE)),
        withdrawn: v.optional(v.object({ tiles, score: finite })),
        isLostChallenge: flag,
        challengePoints: v.optional(scores),
        scores: v.nullable(scores),
        rating: v.optional(rating),
      }),
    ]),
    MAX_ENTRIES,
  ),
  isOver: v.boolean(),
  finalScores: v.nullable(scores),
  timePenalties: v.optional(scores),
  lastRacks: v.optional(v.object({ me: lastRack, opponent: lastRack })),
  lexicon: v.optional(v.pipe(v.string(), v.regex(LEXICON_NAME))),
});

const symbol = v.optional(v.pipe(v.string(), v.length(1)));
const corrections = v.object({
  squares: list(v.object({ ...squareFields, letter: symbol, premium: symbol, readAs: text(20) }), MAX_SQUARES),
  rack: v.optional(v.object({ readAs: text(2 * MAX_SQUARES), tiles: text(MAX_SIDE) })),
});

/** Whether every square that the game names is on its board, so that no code need check again. */
function isConsistent(game: RememberedGame): boolean {
  const { board, premiums, positions, imported } = game;
  const size = board.length;
  const isSquare = (grid: Board): boolean => grid.length === size && grid.every((row) => row.length === size);
  const entries = imported?.entries ?? [];
  const actions: (Action | null | undefined)[] = [
    game.turnChoices?.pinned,
    game.turnChoices?.hinted,
    ...positions.map((position) => position.advice?.analysis?.best),
    ...Object.values(game.ratings).map(({ best }) => best),
    ...entries.flatMap((entry) => (entry.kind === 'turn' ? [entry.action, entry.rating?.best] : [])),
  ];
  const plays = [
    ...actions.flatMap((one) => (one?.kind === 'play' ? [one.tiles] : [])),
    ...entries.flatMap((entry) => (entry.kind === 'turn' && entry.withdrawn ? [entry.withdrawn.tiles] : [])),
  ];
  const named = [...plays.flat(), ...entries.flatMap(tilesLaidBy), ...game.corrections.squares];
  const added = positions.flatMap((position) => position.added).sort((a, b) => a - b);
  const filled = tilesOn(board).map(({ row, col }) => row * size + col);
  const hasWholeHistory = positions.length > 0 ? added.join() === filled.join() : imported !== undefined;
  const hasSoundImport =
    !imported || (isSquare(imported.premiums) && [...imported.premiums.join('')].every((one) => one in PREMIUMS));
  return (
    BOARD_SIZES.includes(size) &&
    [board, premiums].every(isSquare) &&
    hasWholeHistory &&
    hasSoundImport &&
    [...game.unsure, ...positions.flatMap(({ blankSuspects = [] }) => blankSuspects)].every(
      (square) => square < size * size,
    ) &&
    plays.every((play) => play.length > 0) &&
    named.every(({ row, col }) => row < size && col < size)
  );
}

export const rememberedGame: v.GenericSchema<unknown, RememberedGame> = v.pipe(
  v.object({
    ...heading,
    board: rows,
    premiums: rows,
    unsure: squares,
    positions: list(seenPosition, MAX_POSITIONS),
    lastSource: v.optional(v.object({ reader: v.picklist(READER_NAMES), reading })),
    imported: v.optional(record),
    corrections,
    unusualTiles: v.boolean(),
    isRulesChosen: flag,
    takesLikelierOrder: flag,
    isKeptClose: flag,
    turnChoices: v.optional(
      v.object({
        positionKey: text(20),
        hintsRevealed: whole(10),
        hinted: v.optional(action),
        pinned: v.nullable(action),
      }),
    ),
    checkedWords: v.pipe(v.record(text(MAX_SIDE), v.boolean()), v.maxEntries(MAX_CHECKED_WORDS)),
    ratings: v.pipe(v.record(text(20), rating), v.maxEntries(MAX_RATINGS)),
    puzzles: v.optional(v.pipe(v.record(text(20), puzzleResult), v.maxEntries(MAX_RATINGS))),
    summary: standing,
  }),
  v.check((game) => isConsistent(game), 'The game does not fit its board'),
);

export const gameSummary: v.GenericSchema<unknown, GameSummary> = v.object({
  ...heading,
  squares: v.pipe(
    v.string(),
    v.check(({ length }) => BOARD_SIZES.includes(Math.sqrt(length))),
  ),
  standing,
  isImported: v.boolean(),
});

export const gameWrite = v.object({
  game: rememberedGame,
  base: v.optional(rememberedGame),
  joinedId: v.optional(gameId),
});

/** One game, and the empty boards that went with it. */
export const forgottenGames = v.object({ games: list(rememberedGame, 1000), learnedWords: list(word, MAX_ENTRIES) });
