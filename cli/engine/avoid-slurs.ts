import { isSlur } from '@/dict/slurs';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import type { Engine } from '@/workers/engine';
import { type Dictionary, setWords } from './dictionary';

/**
 * Asks with the words of the position's rules, and again without slurs where the best move forms one.
 * They are not left out from the start, because a threat of one can change an endgame's value, which must agree with
 * any other solver's for that dictionary.
 */
export async function avoidSlurs<Answer extends { readonly best: Action }>(
  engine: Engine,
  dictionary: Dictionary,
  position: Position,
  ask: () => Promise<Answer>,
): Promise<Answer> {
  await setWords(engine, dictionary, position);
  const answer = await ask();
  const { best } = answer;
  if (best.kind !== 'play' || !scorePlay(position, best.tiles).words.some(({ word }) => isSlur(word))) return answer;
  await setWords(engine, dictionary, position, { hidesSlurs: true });
  return ask();
}
