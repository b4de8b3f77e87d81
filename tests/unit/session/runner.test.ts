import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { formatAction } from '@/game/move';
import { tilesMissing } from '@/game/rules';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { wordsJustLearned, wordToOffer } from '@/session/board-words';
import { recordOf } from '@/session/games/record';
import { lookAheadOf } from '@/session/look-ahead';
import { gameById } from '@/session/memory';
import { turnChoicesOf } from '@/session/notes';
import { laidPlayOf, ratingOf } from '@/session/ratings';
import { reviewOf } from '@/session/review/review';
import { boardWith, ENDGAME, HAZE, MIDGAME, SUBTLE_ENDGAME } from '@/tests/support/boards';
import { memoryArea } from '@/tests/support/memory-area';
import { standard } from '@/tests/support/positions';
import { RunningTab } from '@/tests/support/running-tab';
import { across, down, readingOf } from '@/tests/support/test-session';
import { range } from '@/utils/statistics';

const CAT = { board: boardWith('CAT'), rack: 'DEGINOS' };
const ZE = down(8, 13, 'ZE');
const AFTER_ZEN = { board: withTiles(MIDGAME.board, ZE), rack: 'AHRSUBC' };

const keysOf = (tab) => tab.plays.list.rows.map(({ key }) => key);
const lastRating = (tab) => ratingOf(tab.state, tab.game, tab.situation.lastMove);

/** The position after the player has made this play, and drawn `drawn`. */
function after({ board, rack }, { tiles }, drawn = 'BCFJKVW') {
  const kept = tiles.reduce((left, { letter }) => left.replace(letter, ''), rack);
  return { board: withTiles(board, tiles), rack: (kept + drawn).slice(0, 7) };
}

describe('advice', () => {
  test('is asked for once, however the rack is shuffled or the board flickers', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME);
    await tab.send({ type: 'framesReported', frames: [{ frameId: 1, status: { state: 'changing', attempts: [] } }] });
    expect(tab.plays.list).toBeUndefined();
    await tab.show({ ...MIDGAME, rack: 'ZUSRHEA' });
    expect([tab.plays.ranked.moves[0].suggestion.action.tiles, tab.count('advise')]).toEqual([HAZE, 1]);
  });

  test('loses its swap once a swap would end the game', async () => {
    const tab = await RunningTab.open();
    const kinds = () => tab.plays.ranked.moves.map(({ suggestion }) => suggestion.action.kind);
    const seen = { board: boardWith('CAT'), rack: 'IIIUUVW', scores: [0, 6] };
    await tab.show({ ...seen, turn: 'me' });
    expect(kinds()).toContain('swap');
    for (const turn of ['opponent', 'me']) await tab.show({ ...seen, turn });
    expect([tab.situation.scorelessTurns, new Set(kinds())]).toEqual([2, new Set(['play'])]);
  });

  test('for an older position is dropped however late it comes, and positions passed meanwhile are never asked', async () => {
    const tab = await RunningTab.open();
    const firstMoves = new Set();
    tab.store.subscribe(() => firstMoves.add(tab.plays.list?.rows[0].key), tab.signal);
    const release = tab.holdUp('advise');
    for (const seen of [MIDGAME, { board: boardWith('DOG'), rack: 'AEINRST' }, CAT]) await tab.show(seen);
    expect([tab.plays.isSearching, tab.count('advise')]).toEqual([true, 1]);
    await release();
    expect([...firstMoves]).toEqual([undefined, keysOf(tab)[0]]);
    expect(tab.requests.map(({ parameters: [{ query }] }) => query.position.rack)).toEqual([MIDGAME.rack, CAT.rack]);
  });

  test('stays on show while more rows are on their way', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME);
    const release = tab.holdUp('advise');
    await tab.send({ type: 'moreRowsRequested' });
    expect([tab.plays.isSearching, keysOf(tab)[0]]).toEqual([
      false,
      formatAction({ kind: 'play', tiles: HAZE, score: 58 }),
    ]);
    await release();
    expect(keysOf(tab)).toHaveLength(35);
  });

  test('is asked for only on request while suggestions are not automatic, and the request lasts one turn', async () => {
    const tab = await RunningTab.open({ settings: { automatic: false } });
    await tab.show(MIDGAME);
    expect([tab.plays.awaitsRequest, tab.count('advise')]).toEqual([true, 0]);
    await tab.send({ type: 'adviceRequested' });
    expect(keysOf(tab)).toHaveLength(10);
    await tab.show(CAT);
    expect([tab.plays.awaitsRequest, tab.count('advise')]).toEqual([true, 1]);
  });

  test('that failed is not asked for again until the player tries again', async () => {
    const tab = await RunningTab.open();
    tab.failing.add('advise');
    await tab.show(MIDGAME);
    tab.failing.clear();
    await tab.send({ type: 'scoresTyped', scores: [10, 20] });
    expect([tab.plays.error, tab.count('advise')]).toEqual(['The engine is broken.', 1]);
    await tab.send({ type: 'engineRestarted' });
    expect([tab.plays.error, keysOf(tab).length]).toEqual([undefined, 10]);
  });

  test('follows the words that any tab changes', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME);
    const words = () => tab.plays.list.rows.map(({ play }) => play?.words[0].word);
    expect(words()).toContain('HAZE');
    await tab.storage.moveWords(['HAZE'], 'removed', 'wwf');
    await tab.settle();
    expect(words()).not.toContain('HAZE');
  });
});

test('a filter goes with its turn, though the board stays', async () => {
  const tab = await RunningTab.open();
  await tab.show(MIDGAME);
  await tab.send({ type: 'filterChosen', filter: { tile: 'Z' } });
  await tab.show({ ...MIDGAME, rack: 'ZUSRHEA' });
  expect(tab.plays.filterCount).toBe(1);
  await tab.show({ ...MIDGAME, rack: 'AEHRSUT' });
  expect([tab.plays.filterCount, keysOf(tab).length]).toEqual([0, 10]);
});

describe('look-ahead', () => {
  const open = () => RunningTab.open({ settings: { lookAhead: true } });
  const cancellations = (tab) =>
    tab.requests.filter(({ name }) => name === 'lookAhead').map(({ parameters }) => parameters[2].aborted);

  test('starts once the list is painted, and stops while it is unwatched or filtered', async () => {
    const tab = await open();
    tab.holdUp('lookAhead');
    await tab.show(MIDGAME, false);
    expect([tab.plays.isLookingAhead, cancellations(tab)]).toEqual([true, []]);
    await tab.send({ type: 'moreRowsRequested' });
    await tab.send({ type: 'moreRowsRequested' });
    expect(cancellations(tab)).toEqual([false]);
    await tab.send({ type: 'tabVisibilityChanged', isVisible: false });
    expect([tab.plays.isLookingAhead, cancellations(tab)]).toEqual([false, [true]]);
    await tab.send({ type: 'tabVisibilityChanged', isVisible: true });
    await tab.send({ type: 'filterChosen', filter: { length: 2 } });
    expect(cancellations(tab)).toEqual([true, true]);
  });

  test('does not run on the opponent’s turn', async () => {
    const tab = await open();
    await tab.show({ ...MIDGAME, turn: 'opponent' });
    expect([keysOf(tab).length, cancellations(tab)]).toEqual([10, []]);
  });

  test('holds a new order back while the player is in the list', async () => {
    const tab = await open();
    const release = tab.holdUp('lookAhead');
    await tab.show(SUBTLE_ENDGAME);
    const instant = keysOf(tab);
    await tab.send({ type: 'listHeld', isHeld: true });
    const { query } = tab.requests.at(-1).parameters[0];
    const ratedMoves = tab.plays.advice.suggestions
      .slice(1)
      .map((move) => ({ ...move, value: move.equity, exact: true }));
    const question = lookAheadOf(tab.state).question;
    expect(question.query).toEqual(query);
    await tab.send({
      type: 'lookedAhead',
      question,
      analysis: { method: 'endgame', ratedMoves, progress: 1 },
      isLast: true,
    });
    await release();
    expect([tab.plays.hasUpdate, keysOf(tab)]).toEqual([true, instant]);
    await tab.send({ type: 'listHeld', isHeld: false });
    expect([tab.plays.hasUpdate, keysOf(tab)[0]]).toEqual([false, instant[1]]);
    expect(tab.game.positions[0].advice.firstMoves).toEqual(instant.slice(0, 2));
  });
});

describe('a rating', () => {
  test('of the last move waits until the next suggestions are painted', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' } });
    await tab.show(MIDGAME);
    await tab.show(AFTER_ZEN, false);
    expect([keysOf(tab).length, tab.count('rate')]).toEqual([10, 0]);
    await tab.settle();
    expect(lastRating(tab)).toMatchObject({ ranking: 'score', loss: 32, best: { tiles: HAZE } });
  });

  test('is made and stored with no view at all', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' }, view: null });
    await tab.show(MIDGAME);
    await tab.show(AFTER_ZEN);
    const [{ ratings, positions }] = await tab.storedGames();
    expect([Object.values(ratings), positions[0].advice]).toMatchObject([[{ loss: 32 }], undefined]);
  });

  test('holds the first play of a filtered list against the best of all', async () => {
    const tab = await RunningTab.open();
    await tab.show(CAT);
    const best = tab.plays.ranked.moves[0].suggestion.action;
    await tab.send({ type: 'filterChosen', filter: { length: 2 } });
    await tab.show(after(CAT, tab.plays.list.rows[0].suggestion.action));
    expect(lastRating(tab)).toMatchObject({ best, loss: expect.toSatisfy((loss) => loss > 20) });
  });

  test('of laid tiles is kept by no game', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' } });
    await tab.show(MIDGAME);
    await tab.show({ ...MIDGAME, rack: 'AHRSU', pending: ZE });
    expect([laidPlayOf(tab.state).rating.loss, tab.game.ratings]).toEqual([32, {}]);
  });

  test('is not given to laid tiles that form no word, or the word just refused', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME);
    await tab.show({ ...MIDGAME, rack: 'RSU', pending: HAZE });
    expect(laidPlayOf(tab.state).rating.loss).toBe(0);
    await tab.storage.moveWords(['HAZE'], 'removed', 'wwf');
    await tab.settle();
    expect(laidPlayOf(tab.state)).toMatchObject({ rating: undefined, unknownWords: ['HAZE'] });
  });

  test.each(['HAZE', 'PE'])('is made again once %s, a word of its best play, is removed', async (word) => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' } });
    await tab.show(MIDGAME);
    await tab.show(AFTER_ZEN);
    const record = recordOf(tab.game);
    await tab.send({ type: 'gameOpened', gameId: tab.game.id });
    const other = await RunningTab.open({ settings: { ranking: 'score' } });
    await other.send({ type: 'gameImported', record, opensReview: true });
    expect(record.entries[1].rating.best.tiles).toEqual(HAZE);
    for (const one of [tab, other]) {
      await one.storage.moveWords([word], 'removed', 'wwf');
      await one.send({ type: 'viewOpened', view: 'games' });
      const { rating } = reviewOf(one.state).entries[1];
      const game = gameById(one.state, one.state.openGameId);
      expect([rating.best.score < 58, recordOf(game).entries[1].rating]).toEqual([true, rating]);
    }
  });

  test('counts the scoreless turns before it, as the command line’s review does', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' } });
    await tab.show({ ...MIDGAME, turn: 'me' });
    for (const turn of ['opponent', 'me', 'opponent']) await tab.show({ ...AFTER_ZEN, turn });
    const rated = tab.requests.filter(({ name }) => name === 'rate').map(({ parameters: [{ query }] }) => query);
    expect(rated.map(({ action, scorelessTurns }) => [action.kind, scorelessTurns])).toEqual([
      ['play', 0],
      ['pass', 1],
    ]);
  });

  test('is not given to the pass that is left where the game took a play back', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' } });
    await tab.show({ ...ENDGAME, turn: 'me' });
    await tab.show({ board: withTiles(ENDGAME.board, across(13, 10, 'AW')), rack: 'ADIOU' });
    await tab.show({ ...ENDGAME, board: withTiles(ENDGAME.board, across(14, 9, 'T')) });
    expect([tab.situation.lastMove.action.kind, lastRating(tab)]).toEqual(['pass', undefined]);
  });

  describe('of a swap that was advised on an empty board', () => {
    const start = { board: emptyBoard(15), rack: 'IIUUVVW', turn: 'me' };
    async function advisedTab() {
      const tab = await RunningTab.open();
      await tab.show(start);
      const { kind, tiles } = tab.plays.ranked.moves[0].suggestion.action;
      expect(kind).toBe('swap');
      return { tab, tiles, rack: `${tilesMissing(start.rack, tiles)}RETONSA`.slice(0, 7) };
    }

    test.each([[true], [false]])('is the best (seen before the reply: %s)', async (isSeen) => {
      const { tab, tiles, rack } = await advisedTab();
      if (isSeen) await tab.show({ board: start.board, rack, turn: 'opponent' });
      await tab.show({ board: boardWith('CAT'), rack, turn: 'me' });
      expect([tab.situation.lastMove.action, lastRating(tab).loss]).toEqual([{ kind: 'swap', tiles }, 0]);
    });

    test('is not given where the same tiles may have been drawn again', async () => {
      const { tab } = await advisedTab();
      await tab.show({ ...start, board: boardWith('CAT') });
      expect([tab.situation.lastMove.action.kind, lastRating(tab)]).toEqual(['pass', undefined]);
    });
  });

  test('is given to each of the player’s turns in a whole game, and another tab finds them all', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score', dictionary: 'standard' } });
    const states = selfPlayGame(standard.playable, 2, { size: 11 });
    for (const { board, rack } of states) await tab.show({ board, rack });
    await tab.send({ type: 'viewOpened', view: 'games' });
    // A review waits while its tab is hidden.
    await tab.send({ type: 'tabVisibilityChanged', isVisible: false });
    await tab.send({ type: 'gameOpened', gameId: tab.game.id });
    expect(tab.count('review')).toBe(0);
    await tab.send({ type: 'tabVisibilityChanged', isVisible: true });
    const { record, entries, question } = reviewOf(tab.state);
    const ownTurns = states.filter(({ turn }) => turn === 'me');
    expect([question, record.finalScores]).toEqual([undefined, states.at(-1).scores]);
    expect(entries.filter(({ rating }) => rating).map(({ position }) => position.board)).toEqual(
      ownTurns.map(({ board }) => board),
    );

    const other = await RunningTab.open({ storage: tab.storage, view: 'games' });
    await other.send({ type: 'gameOpened', gameId: tab.game.id });
    const unrated = other.requests.filter(({ name, parameters: [{ query }] }) => name === 'review' && !query.known);
    expect([reviewOf(other.state).entries, unrated]).toEqual([entries, []]);
  });

  test('is given once to each turn of a game that has more than it can keep', async () => {
    const tab = await RunningTab.open({ settings: { ranking: 'score' }, view: 'games' });
    const letters = 'BCDFGHLMNPR';
    const entries = range(121).map((turn) => {
      const rack = `AEIOU${letters[turn % 11]}${'AEIOUSTVWYZ'[Math.floor(turn / 11)]}`;
      return { kind: 'turn', by: 'me', rack, action: { kind: 'pass' }, scores: [0, 0] };
    });
    const record = { premiums: readingOf(CAT).premiums, entries, isOver: false, finalScores: null };
    await tab.send({ type: 'gameImported', record, opensReview: true });
    expect([reviewOf(tab.state).entries.filter(({ rating }) => rating).length, tab.count('review')]).toEqual([
      121, 121,
    ]);
  });
});

describe('a word on the board', () => {
  const ZUH = { board: boardWith('ZUH'), rack: 'AEIGNRT' };

  test('is learned once, and costs no other game its hints', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME);
    await tab.send({ type: 'hintsRevealed', count: 2 });
    await tab.show(ZUH);
    expect([wordsJustLearned(tab.state), wordToOffer(tab.state)]).toEqual([['ZUH'], undefined]);
    expect(tab.state.preferences.choices.wwf.learned).toEqual(['ZUH']);
    await tab.show(MIDGAME);
    expect([wordsJustLearned(tab.state), turnChoicesOf(tab.state).hintsRevealed]).toEqual([[], 2]);
  });

  test('is learned only once its notice can be seen', async () => {
    const tab = await RunningTab.open({ view: null });
    await tab.show(ZUH);
    expect(tab.state.preferences.choices.wwf.learned).toEqual([]);
    await tab.send({ type: 'viewOpened', view: 'plays' });
    expect(wordsJustLearned(tab.state)).toEqual(['ZUH']);
  });

  test('of a page that is not trusted is only offered, and its game is not stored, unlike a screenshot’s', async () => {
    const tab = await RunningTab.open({ isTrusted: false });
    await tab.show(ZUH);
    await tab.send({ type: 'scoresTyped', scores: [1, 2] });
    expect([wordToOffer(tab.state), tab.state.preferences.choices.wwf.learned, await tab.storedGames()]).toEqual([
      'ZUH',
      [],
      [],
    ]);
    await tab.send({ type: 'boardGiven', source: { reader: 'picture', reading: readingOf(ZUH) } });
    expect([wordsJustLearned(tab.state), await tab.storedGames()]).toEqual([['ZUH'], [tab.game]]);
  });

  test('is offered where the player has had it forgotten', async () => {
    const tab = await RunningTab.open();
    await tab.storage.forgetLearned(['ZUH'], 'wwf');
    await tab.show(ZUH);
    expect([wordsJustLearned(tab.state), wordToOffer(tab.state)]).toEqual([[], 'ZUH']);
    await tab.send({ type: 'wordsDeclined', words: ['ZUH'] });
    expect(wordToOffer(tab.state)).toBeUndefined();
  });
});

test.each([
  ['a removed word', (storage) => storage.moveWords(['AZA'], 'removed', 'wwf')],
  ['another dictionary', (storage) => storage.changeSettings({ dictionary: 'everyday' })],
])('hints and pins end with %s, chosen in any game', async (_, change) => {
  const tab = await RunningTab.open();
  const pinned = { kind: 'play', tiles: HAZE, score: 58 };
  await tab.show(MIDGAME);
  await tab.send({ type: 'hintsRevealed', count: 2, target: pinned });
  await tab.send({ type: 'playPinned', action: pinned });
  expect(turnChoicesOf(tab.state)).toMatchObject({ hintsRevealed: 2, pinned });
  await tab.show(CAT);
  await change(tab.storage);
  await tab.show(MIDGAME);
  expect(turnChoicesOf(tab.state)).toEqual({ hintsRevealed: 0, pinned: null });
});

describe('storing', () => {
  test('waits until a position is painted, or its tab is hidden', async () => {
    const tab = await RunningTab.open();
    await tab.show(MIDGAME, false);
    expect(await tab.storedGames()).toEqual([]);
    await tab.settle();
    expect(await tab.storedGames()).toEqual([tab.game]);
    tab.holdUp('advise');
    await tab.show(CAT);
    await tab.send({ type: 'tabVisibilityChanged', isVisible: false });
    expect(await tab.storedGames()).toHaveLength(2);
  });

  test('a game that failed goes along with the next write, and a stored one does not', async () => {
    const storage = createPlayerStorage(memoryArea());
    const written = [];
    const storeGame = (write) =>
      written.push(write.game.board[7]) === 1
        ? Promise.reject(new Error('QUOTA_BYTES exceeded'))
        : storage.storeGame(write);
    const tab = await RunningTab.open({ storage: { ...storage, storeGame }, view: null });
    await tab.show(MIDGAME);
    expect(tab.state.storageFault).toBe('The browser’s storage is full.');
    await tab.show(CAT);
    await tab.show({ board: boardWith('DOG'), rack: 'AEINRST' });
    expect(written.map((row) => row.replaceAll('.', ''))).toEqual(['FORGET', 'CAT', 'FORGET', 'DOG']);
    expect(tab.state.storageFault).toBeNull();
  });

  test('a page that is not trusted changes no stored game, and once it is trusted its games are kept', async () => {
    const first = await RunningTab.open();
    await first.show(MIDGAME);
    const stored = await first.storedGames();
    const known = await RunningTab.open({ storage: first.storage, isTrusted: false });
    await known.show(AFTER_ZEN);
    expect([known.situation.lastMove, await known.storedGames()]).toEqual([null, stored]);
    await known.send({ type: 'pageTrusted' });
    expect((await known.storedGames()).map(({ board }) => board)).toEqual([AFTER_ZEN.board]);

    const unknown = await RunningTab.open({ isTrusted: false });
    for (const seen of [MIDGAME, AFTER_ZEN]) await unknown.show(seen);
    await unknown.send({ type: 'pageTrusted' });
    expect((await unknown.storedGames()).map(({ positions }) => positions.length)).toEqual([2]);
  });

  test('a setting takes effect at once, and is stored only if the player chose it', async () => {
    const tab = await RunningTab.open();
    const { stored } = tab.state.preferences;
    await tab.send({ type: 'settingsChanged', change: { side: 'left' }, isByPlayer: false });
    expect([tab.state.preferences.settings.side, tab.state.preferences.stored]).toEqual(['left', stored]);
    await tab.send({ type: 'settingsChanged', change: { hints: true }, isByPlayer: true });
    expect(tab.state.preferences.stored.settings.value).toMatchObject({ side: 'right', hints: true });
  });
});
