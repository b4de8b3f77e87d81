import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { isSlur } from '@/dict/slurs';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import type { BuiltInDictionary } from '@/protocol/words';
import type { Engine } from '@/workers/engine';

/**
 * Asks again without slurs where the best move forms one. They are not left out from the start, because a threat of one
 * can change an endgame's value, which must agree with any other solver's for that dictionary.
 */
export async function avoidSlurs<Answer extends { readonly best: Action }>(
  engine: Engine,
  dictionary: BuiltInDictionary,
  position: Position,
  ask: () => Promise<Answer>,
): Promise<Answer> {
  const answer = await ask();
  const { best } = answer;
  if (best.kind !== 'play' || !scorePlay(position, best.tiles).words.some(({ word }) => isSlur(word))) return answer;
  engine.setLexicon(await loadBuiltInLexicon(dictionary, { hidesSlurs: true }));
  return ask().finally(async () => engine.setLexicon(await loadBuiltInLexicon(dictionary)));
}
