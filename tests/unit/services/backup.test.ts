import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeRestore } from '@/components/options/backup-section';
import { buildGraph } from '@/dict/build-graph';
import { listWords } from '@/dict/word-graph';
import { itemsOfGames, readGames } from '@/services/storage/game-items';
import { importList, listsOf } from '@/services/storage/imported-lists';
import { LEARNED_WORDS_FORMAT } from '@/services/storage/learned-words';
import { createOptionsStorage } from '@/services/storage/options-storage';
import { OWN_WORDS_FORMAT } from '@/services/storage/own-words';
import { SETTINGS_FORMAT } from '@/services/storage/settings';
import { readItem } from '@/services/storage/stored-item';
import released from '@/tests/fixtures/stored-1f3565c.json';
import { MIDGAME } from '@/tests/support/boards';
import { allItemsOf, memoryArea, memoryGraphs } from '@/tests/support/memory-area';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';
import { hashOf } from '@/utils/hash';
import { range } from '@/utils/statistics';

function profileOf(area = memoryArea(), graphs = memoryGraphs()) {
  const storage = createOptionsStorage({ area, graphs });
  const read = async (format) => (await readItem(area, format)).value;
  return {
    area,
    graphs,
    storage,
    restore: (text) => storage.restoreBackup(new Blob([text])),
    backUp: async () => (await storage.makeBackup()).text,
    async contents() {
      const own = await read(OWN_WORDS_FORMAT);
      const ids = (await storage.listGames()).summaries.map(({ id }) => id).sort();
      const lists = await Promise.all(listsOf(own).map(async ({ id }) => listWords((await graphs.read(id)).graph)));
      const [settings, learned] = [await read(SETTINGS_FORMAT), await read(LEARNED_WORDS_FORMAT)];
      return { games: await readGames(area, ids), own, lists, settings, learned };
    },
  };
}

/** What a release stored, with a second list and more games than one batch holds. */
async function fullProfile() {
  const items = released['storage.local'];
  const profile = profileOf(memoryArea(items));
  await profile.graphs.store(items.ownWords.value.imported.id, buildGraph(['HOUSE', 'MOUSE', 'QUONK']));
  await importList(profile, 'new.txt', buildGraph(['CAT', 'DOG']), 'wwf');
  await profile.storage.forgetLearned(['ZUH'], 'wwf');
  await profile.area.set(itemsOfGames(range(120).map((count) => ({ ...gameOf(MIDGAME), id: `g${count}` }))));
  return profile;
}

const games = new Map();
function gameOf(...seen) {
  if (!games.has(hashOf(seen))) {
    const session = new TestSession();
    for (const one of seen) session.paste(one);
    games.set(hashOf(seen), session.game);
  }
  return games.get(hashOf(seen));
}

const source = await fullProfile();
const [text, everything] = [await source.backUp(), await source.contents()];

/** The backup with a change that its checksum does not give away. */
function edited(change) {
  const file = JSON.parse(text);
  change(file);
  return JSON.stringify({ ...file, checksum: hashOf([file.items, file.lists]) });
}

test.each([
  ['as it was saved', text],
  ['as an editor on Windows saves it', `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`],
])('a backup %s gives a new profile everything, and adds nothing a second time', async (_, saved) => {
  const profile = profileOf();
  expect(describeRestore(await profile.restore(saved))).toBe(
    'Added 123 games, 4 words and the lists new.txt and mine.txt. Took over 6 settings. Nothing was deleted.',
  );
  expect(await profile.contents()).toEqual(everything);
  expect(describeRestore(await profile.restore(saved))).toBe(
    'It added nothing. You already had 123 of its games. Nothing was deleted.',
  );
  expect(await profile.contents()).toEqual(everything);
});

test('restoring keeps the words, list and choices that are here', async () => {
  const profile = profileOf();
  await profile.storage.moveWords(['MOUSE', 'YEET'], 'added', 'wwf');
  await profile.storage.changeSettings({ suggestionCount: 3 });
  await importList(profile, 'here.txt', buildGraph(['EMU']), 'wwf');
  expect(await profile.restore(text)).toMatchObject({ keptSettings: 1 });
  expect(await profile.contents()).toMatchObject({
    own: { added: ['MOUSE', 'QUONK', 'YEET'], removed: [], imported: { name: 'here.txt' } },
    lists: [['EMU'], ...everything.lists],
    settings: { suggestionCount: 3, ranking: 'score', dictionary: 'current' },
  });
});

describe('a game that is in both', () => {
  const plays = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN')];
  const first = { board: boardOfPlays(...plays.slice(0, 2)), rack: 'ARNIOGL' };
  const [early, late] = [gameOf(first), gameOf(first, { board: boardOfPlays(...plays), rack: 'IOGLMBC' })];
  const merged = async (here, saved) => {
    const profile = profileOf(memoryArea(itemsOfGames([here])));
    const backup = await profileOf(memoryArea(itemsOfGames([saved]))).backUp();
    for (const _ of range(2)) await profile.restore(backup);
    return (await profile.contents()).games;
  };

  test('ends with the later turns and the name, whichever side has them', async () => {
    const expected = [{ board: late.board, positions: late.positions, name: 'Mum' }];
    expect(await merged({ ...early, name: 'Mum' }, { ...late, name: 'Dad' })).toMatchObject(expected);
    expect(await merged(late, { ...early, name: 'Mum' })).toMatchObject(expected);
  });

  test('ends with the turns that either side saw', async () => {
    const opening = { board: boardOfPlays(plays[0]), rack: 'ATEDRNI' };
    const last = { board: late.board, rack: 'IOGLMBC' };
    const [watched, glimpsed] = [gameOf(opening, first), gameOf(opening, last)];
    const { positions } = gameOf(opening, first, last);
    expect(await merged(watched, glimpsed)).toMatchObject([{ positions }]);
    expect(await merged(glimpsed, watched)).toMatchObject([{ positions }]);
    // A game that was forgotten on screen, and then went on, has nothing of its start.
    expect(await merged({ ...late, id: watched.id }, watched)).toMatchObject([{ positions }]);
  });

  test('and has gone another way here is kept twice', async () => {
    const here = gameOf(first, { board: boardOfPlays(...plays.slice(0, 2), across(7, 12, 'D')), rack: 'ARNIOGL' });
    expect((await merged(here, late)).map(({ board }) => board)).toEqual(
      expect.arrayContaining([here.board, late.board]),
    );
  });

  test('only by its id is kept twice', async () => {
    const boards = (await merged(late, { ...gameOf(MIDGAME), id: late.id })).map(({ board }) => board);
    expect(new Set(boards)).toEqual(new Set([late.board, MIDGAME.board]));
  });
});

test.each([
  ['cut short', text.slice(0, -900), 'It is damaged: it is cut short'],
  ['with one letter changed', text.replace('LARTH', 'LARTS'), 'It is damaged: it has changed'],
  ['of a newer version', '{"format": "words-with-hints-backup", "version": 2}', 'newer version'],
  ['with a newer game', edited(({ items }) => items['game:g119'].version++), 'newer version'],
  ['with newer settings', edited(({ items }) => items.settings.version++), 'newer version'],
  ['with a broken game', edited(({ items }) => items['game:g119'].value.board.pop()), 'a game cannot be read'],
  ['with a broken list', edited(({ lists }) => Object.assign(lists, { a: 'AAAA' })), 'a word list cannot be read'],
  [
    'nested without end',
    text.replace('"lists":{', `"lists":{"a":${'['.repeat(1e5)}${']'.repeat(1e5)},`),
    'It is damaged',
  ],
  ['of another kind', 'CAT\nDOG\n', 'It is not a backup'],
  ['that is empty', '', 'It is not a backup'],
  ['that is zipped', 'PK\x03\x04', 'zip archive'],
])('a file %s is refused with its cause, and changes nothing', async (_, file, cause) => {
  const profile = profileOf();
  await expect(profile.restore(file)).rejects.toThrow(cause);
  expect(await profile.area.keys()).toEqual([]);
});

test('a file past the limit is refused unread', async () => {
  await expect(profileOf().storage.restoreBackup({ size: 251e6 })).rejects.toThrow('limit of 250 MB');
});

test('whatever stands in a backup, it is restored or refused in plain words', async () => {
  const keys = ['settings', 'ownWords', 'learnedWords', 'gameMemory', 'game:a'];
  const value = fc.dictionary(
    fc.constantFrom('byRules', 'wwf', 'added', 'imported', 'id', '__proto__'),
    fc.jsonValue(),
  );
  const item = fc.oneof(fc.jsonValue(), fc.record({ version: fc.constantFrom(1, 2), value }));
  const property = fc.asyncProperty(fc.dictionary(fc.constantFrom(...keys), item, { maxKeys: 2 }), async (items) => {
    const file = { format: 'words-with-hints-backup', version: 1, checksum: hashOf([items, {}]), items, lists: {} };
    expect(
      await profileOf()
        .restore(JSON.stringify(file))
        .then(describeRestore, ({ message }) => message),
    ).toMatch(/^(It|Took) /);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a restore that is cut off at any write loses nothing, and can be finished', async () => {
  const startWith = async () => {
    const profile = profileOf(memoryArea(itemsOfGames([{ ...gameOf(MIDGAME), id: 'here' }])));
    await profile.storage.moveWords(['YEET'], 'added', 'wwf');
    await importList(profile, 'here.txt', buildGraph(['EMU']), 'wwf');
    return profile;
  };
  let cutCount = 0;
  for (let isCut = true; isCut; cutCount++) {
    const profile = await startWith();
    const before = await profile.contents();
    let writes = 0;
    const untilCut =
      (write) =>
      (...parameters) =>
        writes++ < cutCount ? write(...parameters) : Promise.reject(new Error('Cut'));
    const { area, graphs } = profile;
    const failing = profileOf({ ...area, set: untilCut(area.set) }, { ...graphs, store: untilCut(graphs.store) });
    isCut = await failing.restore(text).then(
      () => false,
      () => true,
    );
    const after = await profile.contents();
    expect([after.games.at(-1), after.own.imported, after.lists[0]]).toEqual([
      before.games[0],
      before.own.imported,
      ['EMU'],
    ]);
    expect(after.own.added).toContain('YEET');
    await profile.restore(text);
    expect(await profile.contents()).toMatchObject({
      games: [...everything.games, ...before.games],
      lists: [['EMU'], ...everything.lists],
      learned: everything.learned,
      settings: { ranking: 'score' },
    });
  }
  expect(cutCount).toBeGreaterThan(8);
});

test('a backup names what could not be read, and is sound without it', async () => {
  const profile = profileOf(memoryArea({ ...released['storage.local'], 'game:a': 7, learnedWords: 7 }));
  const backup = await profile.storage.makeBackup();
  expect(backup.leftOut).toEqual(['some learned words', 'the list mine.txt', '1 game']);
  expect(await profileOf().restore(backup.text)).toMatchObject({ games: { added: 3 }, addedLists: [] });
});

test('forgetting all games leaves none and no learned word, and can be undone', async () => {
  const profile = await fullProfile();
  const before = await profile.contents();
  const undo = await profile.storage.forgetAllGames();
  expect(JSON.stringify(await allItemsOf(profile.area))).not.toMatch(/game:|summary:|lastBoard|LARTH/);
  await undo();
  expect(await profile.contents()).toEqual(before);
});

test('a list that is replaced can be used again, one that is deleted can be brought back, and none is kept twice', async () => {
  const profile = await fullProfile();
  const { own, lists } = await profile.contents();
  await profile.storage.useEarlierList(own.earlierLists[0].id, 'wwf');
  const before = await profile.contents();
  expect(before.lists).toEqual(lists.toReversed());
  const undo = await profile.storage.deleteList(before.own.imported.id, 'wwf');
  expect(await profile.contents()).toMatchObject({ own: { imported: null }, settings: { dictionary: 'current' } });
  expect((await profile.graphs.read(before.own.imported.id)).ok).toBe(false);
  await undo();
  expect(await profile.contents()).toEqual(before);
  await importList(profile, 'again.txt', buildGraph(['CAT', 'DOG']), 'wwf');
  expect((await profile.contents()).lists).toEqual(lists);
});
