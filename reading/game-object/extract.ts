// Runs in the page's own script world, where the game's objects can be reached. Nothing about their shape is trusted.
// They also hold secrets, such as the opponent's rack and the bag's order, so an answer is built from a few named
// fields and never by copying an object.

import { ANSWER_EVENT, LONGEST_ANSWER, LONGEST_MOVE_TEXT, MOST_GAMES, MOST_MOVES, QUESTION_EVENT } from './channel';

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});
const numberIn = (value: unknown): number => (typeof value === 'number' ? value : Number.NaN);

function call(owner: unknown, method: string, ...parameters: unknown[]): unknown {
  const callee = fieldsOf(owner)[method];
  return typeof callee === 'function' ? callee.apply(owner, parameters) : undefined;
}

const withMoves = (value: unknown): Fields | undefined =>
  [fieldsOf(value).data, value].map(fieldsOf).find(({ moves }) => Array.isArray(moves));

/**
 * Finds the game's record as a property, or else through `toJSON`, the only way that is known to work on the real
 * client. That text holds the random seed too, which is dropped unread and never leaves the page's world.
 */
function recordOf(game: unknown): Fields | undefined {
  const direct = withMoves(game);
  if (direct) return direct;
  const serialised = typeof game === 'string' ? game : call(game, 'toJSON');
  if (typeof serialised !== 'string') return withMoves(serialised);
  return serialised.length > LONGEST_ANSWER ? undefined : withMoves(JSON.parse(serialised));
}

/** Returns the player's score, then the opponent's. Whose turn it is tells which id is the player's. */
function scoresOf({ turn_type, current_move_user_id }: Fields, moves: readonly Fields[]): number[] | undefined {
  const scores = Object.entries(fieldsOf(moves.map(({ data }) => fieldsOf(data).scores).at(-1)));
  const mover = scores.findIndex(([id]) => id === String(current_move_user_id));
  if (scores.length !== 2 || mover < 0 || (turn_type !== 'YourTurn' && turn_type !== 'TheirTurn')) return undefined;
  const player = turn_type === 'YourTurn' ? mover : 1 - mover;
  const pair = [scores[player][1], scores[1 - player][1]].map(numberIn);
  return pair.every(Number.isInteger) ? pair : undefined;
}

function progressOf({ turn_type, is_over }: Fields): object {
  const isOver = typeof is_over === 'boolean' ? is_over : undefined;
  const turn = turn_type === 'YourTurn' ? 'me' : turn_type === 'TheirTurn' ? 'opponent' : undefined;
  return { turn: isOver ? undefined : turn, isOver };
}

/** Keeps only where the tiles went, the scores and the turn. No ids, names, racks, bag or seed are passed on. */
export function summariseGame(game: unknown): object | undefined {
  const record = recordOf(game);
  const recorded = record?.moves as unknown[] | undefined;
  if (!record || !recorded || recorded.length > MOST_MOVES) return undefined;
  const moves = recorded.map(fieldsOf).sort((a, b) => numberIn(a.move_index) - numberIn(b.move_index) || 0);
  return {
    moves: moves.map(({ from_x, from_y, to_x, to_y, text }) => {
      // A `from_x` from 96 to 101 stands for a tie, a decline, a resignation, the game's end or a swap.
      // A swap's text lists the tiles given back, which are the opponent's secret.
      const isPlay = typeof text === 'string' && numberIn(from_x) < 15;
      if (!isPlay) return { from_x: 0, from_y: 0, to_x: 0, to_y: 0, text: null };
      const [fromX, fromY, toX, toY] = [from_x, from_y, to_x, to_y].map(numberIn);
      return { from_x: fromX, from_y: fromY, to_x: toX, to_y: toY, text: text.slice(0, LONGEST_MOVE_TEXT) };
    }),
    scores: scoresOf(record, moves),
    ...progressOf(record),
  };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    // The page's objects are not ours, and an error must not surface in its console.
    return undefined;
  }
}

function summariseGames(manager: unknown): object[] {
  const listed = call(manager, 'getGames');
  const entries = listed instanceof Map ? [...listed.values()] : Object.values(fieldsOf(listed));
  return entries.slice(0, MOST_GAMES).flatMap((entry) => {
    const id = typeof entry === 'object' ? fieldsOf(entry).id : entry;
    return attempt(() => summariseGame(entry)) ?? attempt(() => summariseGame(call(manager, 'getGame', id))) ?? [];
  });
}

/** Runs in the page's own script world, and does nothing until it is asked. */
export function answerQuestions(): void {
  document.addEventListener(QUESTION_EVENT, () =>
    attempt(() => {
      const manager = fieldsOf(fieldsOf(fieldsOf(window).wwf).game).Manager;
      if (!manager) return;
      document.dispatchEvent(new CustomEvent(ANSWER_EVENT, { detail: JSON.stringify(summariseGames(manager)) }));
    }),
  );
}
