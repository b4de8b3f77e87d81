import { expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { listWords } from '@/dict/word-graph';
import { RULES_IDS } from '@/game/rules';
import { faultsOf } from '@/protocol/player-storage';
import { itemsOfGames } from '@/services/storage/game-items';
import { importList, listsOf } from '@/services/storage/imported-lists';
import { createOptionsStorage } from '@/services/storage/options-storage';
import { forPrivateWindow } from '@/services/storage/private-window';
import released from '@/tests/fixtures/stored-1f3565c.json';
import { boardWith } from '@/tests/support/boards';
import { memoryArea, memoryGraphs } from '@/tests/support/memory-area';
import { TestSession } from '@/tests/support/test-session';

const preferencesOf = (storage) =>
  new Promise((resolve) => {
    const watching = new AbortController();
    storage.watchPreferences((stored) => {
      watching.abort();
      resolve(stored);
    }, watching.signal);
  });

function profileOf(items) {
  const stores = { area: memoryArea(items), graphs: memoryGraphs() };
  const storage = createOptionsStorage(stores);
  async function wordsOf(rules) {
    const { settings, ownWords, learnedWords } = (await preferencesOf(storage)).words[rules];
    const { added, removed } = ownWords.value;
    const lists = await Promise.all(
      listsOf(ownWords.value).map(async ({ id }) => listWords((await stores.graphs.read(id)).graph).join(' ')),
    );
    return { dictionary: settings.value.dictionary, added, removed, learned: learnedWords.value.words, lists };
  }
  return {
    ...stores,
    storage,
    wordsOf,
    allWords: () => Promise.all(RULES_IDS.map(wordsOf)),
    async use(rules, ...words) {
      await importList(stores, 'list.txt', buildGraph(words), rules);
      await storage.chooseDictionary({ dictionary: 'own' }, rules);
    },
    idInUse: async (rules) => (await preferencesOf(storage)).words[rules].ownWords.value.imported.id,
  };
}

const UNTOUCHED = { dictionary: 'standard', added: [], removed: [], learned: [], lists: [] };

test('what a release stored is Words with Friends’ alone, and outlasts writes for other games', async () => {
  const items = released['storage.local'];
  const profile = profileOf(items);
  await profile.graphs.store(items.ownWords.value.imported.id, buildGraph(['QUONK']));
  const [before, ...others] = await profile.allWords();
  expect(before).toMatchObject({ lists: ['QUONK'], learned: items.learnedWords.value.words });
  expect(others).toEqual([UNTOUCHED, UNTOUCHED, UNTOUCHED]);
  await profile.use('scrabble', 'ZO');
  await profile.storage.moveWords(['QUONK'], 'removed', 'wordfeud');
  await profile.storage.learnFromBoard(['VUH'], 'crossplay');
  expect(await profile.allWords()).toEqual([
    before,
    { ...UNTOUCHED, dictionary: 'own', lists: ['ZO'] },
    { ...UNTOUCHED, removed: ['QUONK'] },
    { ...UNTOUCHED, learned: ['VUH'] },
  ]);
});

test('of one file imported for two games, either is replaced, deleted and brought back alone', async () => {
  const profile = profileOf();
  for (const rules of ['scrabble', 'wordfeud']) await profile.use(rules, 'CAT', 'ZO');
  const both = { ...UNTOUCHED, dictionary: 'own', lists: ['CAT ZO'] };
  const undo = await profile.storage.deleteList(await profile.idInUse('scrabble'), 'scrabble');
  expect([await profile.wordsOf('scrabble'), await profile.wordsOf('wordfeud')]).toEqual([UNTOUCHED, both]);
  await profile.use('wordfeud', 'DOG');
  await undo();
  await profile.use('wwf', 'CAT', 'ZO');
  await profile.use('wwf', 'CAT', 'ZO');
  expect(await profile.allWords()).toEqual([both, both, { ...both, lists: ['DOG', 'CAT ZO'] }, UNTOUCHED]);
});

test('a backup gives each game its own words back, and counts a shared setting once', async () => {
  const [saved, fresh] = [profileOf(), profileOf()];
  for (const rules of ['scrabble', 'crossplay']) await saved.use(rules, 'CAT', 'ZO');
  await saved.storage.chooseDictionary({ dictionary: 'extended' }, 'wordfeud');
  await saved.storage.moveWords(['ZUH'], 'added', 'wordfeud');
  await saved.storage.learnFromBoard(['VUH'], 'crossplay');
  await saved.storage.changeSettings({ suggestionCount: 3 });
  await fresh.storage.changeSettings({ suggestionCount: 5 });
  const report = await fresh.storage.restoreBackup(new Blob([(await saved.storage.makeBackup()).text]));
  expect(report).toMatchObject({ addedWords: 2, addedLists: ['list.txt'], takenSettings: 3, keptSettings: 1 });
  expect(await fresh.allWords()).toEqual(await saved.allWords());
});

test('damage to one game’s words costs no other game a word or a list', async () => {
  const profile = profileOf();
  await profile.use('scrabble', 'ZO');
  const { ownWords } = await profile.area.get(['ownWords']);
  const byRules = { ...ownWords.value.byRules, wordfeud: 7 };
  await profile.area.set({ ownWords: { ...ownWords, value: { byRules } } });
  const stored = await preferencesOf(profile.storage);
  expect(RULES_IDS.filter((rules) => faultsOf(stored, rules).length > 0)).toEqual(['wordfeud']);
  await profile.use('wordfeud', 'CAT');
  expect((await profile.allWords()).map(({ lists }) => lists)).toEqual([[], ['ZO'], ['CAT'], []]);
});

test('a forgotten game takes the words that it taught from its own rules only', async () => {
  const session = new TestSession();
  session.show({ board: boardWith('ZUH'), rack: 'AEINRST' });
  const games = ['wwf', 'crossplay'].map((rules) => ({ ...session.game, id: rules, rules }));
  const { storage, allWords } = profileOf(itemsOfGames(games));
  const learned = async () => (await allWords()).map((words) => words.learned);
  for (const { rules } of games) await storage.learnFromBoard(['ZUH'], rules);
  const forgotten = await storage.forgetGame('crossplay');
  expect(await learned()).toEqual([['ZUH'], [], [], []]);
  await storage.bringBack(forgotten);
  const undo = await storage.forgetAllGames();
  expect(await learned()).toEqual([[], [], [], []]);
  await undo();
  expect(await learned()).toEqual([['ZUH'], [], [], ['ZUH']]);
});

test('a word that is refused in a private window is refused in that game alone', async () => {
  const storage = forPrivateWindow(profileOf().storage);
  await storage.moveWords(['QI'], 'removed', 'wordfeud');
  const { words } = await preferencesOf(storage);
  expect(RULES_IDS.map((rules) => words[rules].ownWords.value.removed)).toEqual([[], [], ['QI'], []]);
});
