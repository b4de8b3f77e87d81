import type { Lexicon } from '@/dict/lexicon';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { Move } from '@/game/move';
import { rankPlays, type SolverPosition } from '@/practice/play/solver';
import type { BuiltInDictionary } from '@/protocol/words';

export type Dictionary = Exclude<BuiltInDictionary, 'everyday'>;

/** The solver is slow, and tests come back to a few positions. */
const REMEMBERED_POSITIONS = 12;

const lexicons: Partial<Record<Dictionary, Promise<Lexicon>>> = {};
const solved = new Map<string, readonly Move[]>();

/** Every legal play, best first, by the practice game's own solver. */
export async function solve(dictionary: Dictionary, position: SolverPosition): Promise<Move[]> {
  lexicons[dictionary] ??= loadBuiltInLexicon(dictionary);
  const key = JSON.stringify([dictionary, position]);
  const plays = solved.get(key) ?? rankPlays((await lexicons[dictionary]).playable, position);
  // A map keeps its order of insertion, so the first key is the one unused for longest.
  solved.delete(key);
  solved.set(key, plays);
  if (solved.size > REMEMBERED_POSITIONS) solved.delete([...solved.keys()][0]);
  return [...plays];
}
