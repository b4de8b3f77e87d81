import { expect, onTestFinished, test, vi } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { keepingLexicon } from '@/workers/pool/copied-lexicon';
import { Shard } from '@/workers/shard';
import { localEngine, localHandle } from './support/local-engine';
import { standard } from './support/positions';

test('without shared memory, each worker gets each dictionary once', async () => {
  const everyday = await loadBuiltInLexicon('everyday');
  vi.stubGlobal('SharedArrayBuffer', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  let copies = 0;
  const spawn = () => {
    const shard = keepingLexicon(new Shard());
    const findWords = (lexicon, ...rest) => {
      if (lexicon) copies++;
      return shard.findWords(lexicon, ...rest);
    };
    return localHandle({ findWords });
  };
  const engine = localEngine(standard, spawn);
  const find = async () =>
    JSON.stringify(await engine.findWords({ rack: 'QATIS', line: '' }, { sort: 'score', limit: 50 }));
  const answers = [await find(), await find()];
  engine.setLexicon(everyday);
  answers.push(await find(), await find());
  expect(answers.map((answer) => answer.includes('QATS'))).toEqual([true, true, false, false]);
  expect(copies).toBe(8);
});
