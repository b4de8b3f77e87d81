import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { BUILT_IN_DICTIONARIES } from '@/protocol/words';
import { shareLexicon } from '@/workers/pool/share-lexicon';
import { microseconds, printRow, timeInTurns } from './measure';

export async function run(): Promise<void> {
  console.log('Dictionary loading: processor time to read, verify and share the graphs');
  const times = await timeInTurns(
    BUILT_IN_DICTIONARIES.map((name) => async () => shareLexicon(await loadBuiltInLexicon(name))),
  );
  for (const [index, name] of BUILT_IN_DICTIONARIES.entries()) printRow(name, microseconds(times[index]));
}
