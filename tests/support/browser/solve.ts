import type { Lexicon } from '@/dict/lexicon';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { Move } from '@/game/move';
import { rankPlays, type SolverPosition } from '@/practice/play/solver';
import type { BuiltInDictionary } from '@/protocol/words';
import { rememberRecent } from '@/utils/memo';

/** The solver is slow, and tests come back to a few positions. */
const REMEMBERED_POSITIONS = 12;

const lexicons: Partial<Record<BuiltInDictionary, Promise<Lexicon>>> = {};

const rank = rememberRecent(REMEMBERED_POSITIONS, async (dictionary: BuiltInDictionary, position: SolverPosition) => {
  lexicons[dictionary] ??= loadBuiltInLexicon(dictionary);
  return rankPlays((await lexicons[dictionary]).playable, position);
});

/** Every legal play, best first, by the practice game's own solver. */
export async function solve(dictionary: BuiltInDictionary, position: SolverPosition): Promise<Move[]> {
  return [...(await rank(dictionary, position))];
}
