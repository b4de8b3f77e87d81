import * as v from 'valibot';
import type { Reading } from '@/game/reading';
import { ANSWER_EVENT, LONGEST_ANSWER, LONGEST_MOVE_TEXT, MOST_GAMES, MOST_MOVES, QUESTION_EVENT } from './channel';

export interface RecordedGame extends Pick<Reading, 'scores' | 'turn' | 'isOver'> {
  readonly moves: readonly RecordedMove[];
}

const place = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(14));
const score = v.pipe(v.number(), v.integer(), v.minValue(-200), v.maxValue(5000));
/** It lists each square in turn: a tile's id, a blank's id and letter, or `*` for a square already filled. */
const text = v.nullable(v.pipe(v.string(), v.maxLength(LONGEST_MOVE_TEXT)));
const move = v.object({ from_x: place, from_y: place, to_x: place, to_y: place, text });
/** A move as the game records it. x is the column. */
export type RecordedMove = Readonly<v.InferOutput<typeof move>>;
const isShortList = (input: unknown): boolean => Array.isArray(input) && input.length <= MOST_MOVES;
const game = v.object({
  moves: v.pipe(v.custom<RecordedMove[]>(isShortList), v.array(move)),
  scores: v.optional(v.strictTuple([score, score])),
  turn: v.optional(v.picklist(['me', 'opponent'])),
  isOver: v.optional(v.boolean()),
});

/** Keeps the well-formed games of an answer. The answer is not trusted, since any script in the page can write it. */
export function parseGames(answer: string): RecordedGame[] {
  try {
    const entries: unknown = JSON.parse(answer);
    if (!Array.isArray(entries)) return [];
    return entries.slice(0, MOST_GAMES).flatMap((entry) => {
      const parsed = v.safeParse(game, entry, { abortEarly: true });
      return parsed.success ? [parsed.output] : [];
    });
  } catch {
    return [];
  }
}

/** Returns null where the frame has no game object. The answer comes during the dispatch, so the listener is brief. */
export function askForGames(): string | null {
  let answer: string | null = null;
  const onAnswer = (event: Event): void => {
    const { detail } = event as CustomEvent<unknown>;
    answer = typeof detail === 'string' && detail.length <= LONGEST_ANSWER ? detail : '';
  };
  document.addEventListener(ANSWER_EVENT, onAnswer, { once: true });
  document.dispatchEvent(new Event(QUESTION_EVENT));
  document.removeEventListener(ANSWER_EVENT, onAnswer);
  return answer;
}
