import { isSlur } from '@/dict/slurs';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { scoreLine } from '@/game/scorer';
import type { Engine } from '@/workers/engine';
import { type Dictionary, setWords } from './dictionary';

/** Whether any of these turns, made one after another, forms a slur. */
export function formsSlur(position: Position, line: readonly Action[]): boolean {
  return scoreLine(position, line).some((play) => play?.words.some(({ word }) => isSlur(word)));
}

/**
 * Asks with the words of the position's rules, and again without slurs where the answer would show one.
 * They are not left out from the start, because a threat of one can change an endgame's value, which must agree with
 * any other solver's for that dictionary.
 */
export async function avoidSlurs<Answer>(
  engine: Engine,
  dictionary: Dictionary,
  position: Position,
  ask: () => Promise<Answer>,
  linesShown: (answer: Answer) => readonly (readonly Action[])[],
): Promise<Answer> {
  await setWords(engine, dictionary, position);
  const answer = await ask();
  if (!linesShown(answer).some((line) => formsSlur(position, line))) return answer;
  await setWords(engine, dictionary, position, { hidesSlurs: true });
  return ask();
}
