import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { uniteGraphs } from '@/dict/join-graphs';
import { createLexiconLoader } from '@/dict/load-lexicon';
import { listWords, openGraph, wordCount } from '@/dict/word-graph';
import { plainChoice } from '@/protocol/words';

const WORDS = {
  current: ['CAT', 'OK', 'QI', 'UNI'],
  sure: ['CAT', 'OK', 'QI'],
  standard: ['CAT', 'QI'],
  extended: ['CAT', 'OK', 'QI', 'UNI', 'ZO'],
  everyday: ['CAT'],
};
const imported = { ok: true, graph: buildGraph(['CAT', 'YEET']) };

async function load(choice, { damaged = [], record = imported } = {}) {
  const read = [];
  const readFile = async (path) => {
    const [, name] = /^dictionaries\/(\w+)\.bin$/.exec(path);
    read.push(name);
    const graph = buildGraph(WORDS[name]).slice();
    if (damaged.includes(name)) graph[graph.length - 1] ^= 1;
    return graph.buffer;
  };
  const defaults = { ...plainChoice('standard'), importId: 'one' };
  const { lexicon, notices } = await createLexiconLoader(readFile, async () => record)({ ...defaults, ...choice });
  const words = Object.fromEntries(Object.entries(lexicon).map(([name, graph]) => [name, listWords(graph).join(' ')]));
  return { ...words, lexicon, notices, read };
}

describe('the lexicon loader', () => {
  test.each([
    [{}, 'CAT QI', 'CAT QI'],
    [{ dictionary: 'current' }, 'CAT OK QI UNI', 'CAT OK QI UNI'],
    [{ dictionary: 'extended' }, 'CAT OK QI UNI ZO', 'CAT OK QI UNI ZO'],
    [{ dictionary: 'everyday' }, 'CAT OK QI UNI', 'CAT'],
    [{ dictionary: 'own' }, 'CAT YEET', 'CAT YEET'],
    [{ dictionary: 'everyday', addImported: true }, 'CAT OK QI UNI YEET', 'CAT YEET'],
    [{ dictionary: 'extended', sureOnly: true }, 'CAT OK QI', 'CAT OK QI'],
    [{ dictionary: 'own', sureOnly: true }, 'CAT', 'CAT'],
  ])('loads %j', async (choice, playable, suggested) => {
    const sure = choice.dictionary ? 'CAT OK QI' : 'CAT QI';
    expect(await load(choice)).toMatchObject({ playable, suggested, sure, everyday: 'CAT', notices: [] });
  });

  test('makes learned words sure but not everyday, unless the player removed them', async () => {
    const choice = { dictionary: 'everyday', learned: ['SUH', 'UNI', 'ZO'], removed: ['ZO'] };
    expect(await load(choice)).toMatchObject({
      playable: 'CAT OK QI SUH UNI',
      sure: 'CAT OK QI SUH UNI',
      suggested: 'CAT',
      everyday: 'CAT',
    });
  });

  test('reads Extended only when it is chosen', async () => {
    expect((await load({})).read).not.toContain('extended');
  });

  test("applies the player's words to every graph, and keeps shared graphs shared", async () => {
    const loaded = await load({ added: ['SUH'], removed: ['CAT'] });
    expect(loaded).toMatchObject({ playable: 'QI SUH', sure: 'QI SUH', everyday: 'SUH' });
    expect(loaded.lexicon.suggested).toBe(loaded.lexicon.playable);
  });

  test.each([
    ['current', { playable: 'CAT QI' }, 'Current dictionary is damaged, so Standard'],
    ['extended', { playable: 'CAT QI' }, 'Extended dictionary is damaged, so Standard'],
    ['everyday', { suggested: 'CAT QI' }, 'Everyday dictionary is damaged, so Standard'],
    ['standard', { playable: 'CAT OK QI UNI', sure: 'CAT' }, 'Standard dictionary is damaged, so Current'],
  ])('falls back with a notice where %s is damaged', async (dictionary, words, notice) => {
    const notices = [{ code: 'dictionary-damaged', message: expect.stringContaining(notice) }];
    expect(await load({ dictionary }, { damaged: [dictionary] })).toMatchObject({ ...words, notices });
  });

  test('says so where the sure words are damaged, and takes only Standard’s as sure', async () => {
    const notices = [{ code: 'dictionary-damaged', message: expect.stringContaining('sure words is damaged') }];
    expect(await load({ dictionary: 'current' }, { damaged: ['sure'] })).toMatchObject({ sure: 'CAT QI', notices });
  });

  test('names the problem where every dictionary is damaged', async () => {
    await expect(load({}, { damaged: Object.keys(WORDS) })).rejects.toThrow('dictionaries are damaged');
  });

  test('falls back to Current where the imported list cannot be used', async () => {
    const record = { ok: false, problem: { code: 'imported-newer', message: 'It is newer.' } };
    const notices = [{ code: 'imported-newer', message: 'It is newer. Current is in use.' }];
    expect(await load({ dictionary: 'own' }, { record })).toMatchObject({ playable: 'CAT OK QI UNI', notices });
    expect((await load({ dictionary: 'own', importId: null })).notices[0].code).toBe('nothing-imported');
  });
});

test('united graphs hold the words of both', () => {
  const words = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'ABZ'), minLength: 2, maxLength: 5 }), {
    maxLength: 80,
    size: 'max',
  });
  const holdsBoth = (first, second) => {
    const graph = openGraph(uniteGraphs(buildGraph(first.sort()), buildGraph(second.sort())).buffer);
    const both = [...new Set([...first, ...second])].sort();
    expect(listWords(graph)).toEqual(both);
    expect(wordCount(graph)).toBe(both.length);
  };
  fc.assert(fc.property(words, words, holdsBoth), { seed: 2, numRuns: 200 });
});
