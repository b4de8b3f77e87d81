import { expect, onTestFinished, test, vi } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { standard } from '@/tests/support/positions';

test.each([
  ['with', SharedArrayBuffer],
  ['without', undefined],
])('%s shared memory, each worker gets each dictionary once', async (_, sharedMemory) => {
  const everyday = await loadBuiltInLexicon('everyday');
  vi.stubGlobal('SharedArrayBuffer', sharedMemory);
  onTestFinished(() => vi.unstubAllGlobals());
  let copies = 0;
  const spawn = () => {
    const handle = localHandle();
    const post = handle.endpoint.postMessage.bind(handle.endpoint);
    handle.endpoint.postMessage = (message, transfers) => {
      // Comlink also posts a message with no arguments, whenever the garbage collector frees a proxy.
      if (message.argumentList?.[0].value) copies++;
      post(message, transfers);
    };
    return handle;
  };
  const engine = localEngine(standard, spawn);
  const find = async () =>
    JSON.stringify(await engine.findWords({ rack: 'QATIS', line: '' }, { sort: 'score', limit: 50 }));
  const answers = [await find()];
  engine.setLexicon(standard);
  answers.push(await find());
  engine.setLexicon(everyday);
  answers.push(await find(), await find());
  expect(answers.map((answer) => answer.includes('QATS'))).toEqual([true, true, false, false]);
  expect(copies).toBe(8);
});
