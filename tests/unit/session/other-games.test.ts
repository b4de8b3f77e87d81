import { describe, expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { RULES } from '@/game/rule-sets';
import { defaultLayoutFor } from '@/game/rules';
import { Match, OPPONENT, PLAYER } from '@/practice/play/match';
import { rankPlays } from '@/practice/play/solver';
import { gameKey, openGame } from '@/services/storage/game-items';
import { listedGamesOf } from '@/session/stored-games';
import { standard } from '@/tests/support/positions';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';

const layoutOf = (id) => defaultLayoutFor(RULES[id], 15);
const seenIn = ({ rules, board, premiums, racks }) => ({ rules, board, premiums, rack: racks[PLAYER] });

function takeTopScore(match) {
  const plays = rankPlays(standard.playable, { ...seenIn(match), rack: match.racks[match.mover] });
  const [top] = plays.toSorted((a, b) => b.score - a.score);
  match.take(top ? { kind: 'play', ...top } : { kind: 'pass' });
}

describe.each([
  ['scrabble', false],
  ['wordfeud', false],
  ['wordfeud', true],
  ['crossplay', false],
])('a game of %s (random layout: %s)', (rules, randomLayout) => {
  test.each([1, 2])('is followed to its result from seed %i', (seed) => {
    const match = new Match({ seed, size: 15, rules, randomLayout });
    match.mover = seed % 2 ? PLAYER : OPPONENT;
    const session = new TestSession();
    const turnOf = () => (match.mover === PLAYER ? 'me' : 'opponent');
    while (!match.isOver) {
      const { position, standing, doubt, hasHadLastTurn } = session.show({ ...seenIn(match), turn: turnOf() });
      expect([standing.scores, standing.isOver, doubt]).toEqual([match.scores, false, undefined]);
      if (match.mover === PLAYER) expect([position.rules, position.turnsLeft]).toEqual([rules, match.turnsLeft]);
      else expect(hasHadLastTurn ?? false).toBe(match.turnsLeft === 1);
      takeTopScore(match);
    }
    expect(session.show(seenIn(match)).standing).toMatchObject({ isOver: true, scores: match.scores });
    expect(session.restarted().state.games).toMatchObject([{ rules }]);
    expect(session.record.rules).toBe(rules);
  });
});

describe('the rules of a game', () => {
  const first = { board: boardOfPlays(across(7, 7, 'ROAST')), rack: 'ADEORST' };
  const later = { board: boardOfPlays(across(7, 7, 'ROAST'), down(8, 7, 'ODE')), rack: 'AAEIRST' };

  test('are asked for once where the board does not tell', () => {
    const session = new TestSession();
    const open = { rulesChoices: ['wwf', 'wordfeud'], premiums: layoutOf('wordfeud') };
    expect(session.show({ ...first, ...open })).toMatchObject({ isGameUnknown: true, position: null });
    expect(session.send({ type: 'rulesChosen', rules: 'wordfeud' })).toMatchObject({ isRulesOverruled: false });
    expect(session.restarted().show({ ...later, ...open }).position).toMatchObject({ ...later, rules: 'wordfeud' });
  });

  test('are not asked for once an earlier board has told them', () => {
    const session = new TestSession();
    const premiums = layoutOf('wordfeud');
    session.show({ ...first, premiums, rules: 'wordfeud' });
    expect(session.show({ ...later, premiums, rulesChoices: ['wwf', 'wordfeud'] }).position.rules).toBe('wordfeud');
  });

  test('can be changed and changed back, and the scores follow', () => {
    const session = new TestSession();
    const seen = { rules: 'crossplay', premiums: layoutOf('crossplay') };
    session.show({ ...seen, board: emptyBoard(15), rack: 'WAVYEEE', turn: 'me' });
    const played = { ...seen, board: boardOfPlays(across(7, 7, 'WAVY')), rack: 'EEEIORT', turn: 'opponent' };
    expect(session.show(played).standing.scores).toEqual([22, 0]);
    const changed = session.send({ type: 'rulesChosen', rules: 'scrabble' });
    expect(changed).toMatchObject({ rules: 'scrabble', isRulesOverruled: true, standing: { scores: [17, 0] } });
    expect(session.show({ ...played, rack: 'TROIEEE' }).rules).toBe('scrabble');
    const undone = session.send({ type: 'rulesChoiceUndone' });
    expect(undone).toMatchObject({ rules: 'crossplay', isRulesOverruled: false, standing: { scores: [22, 0] } });
    expect(session.state.games).toHaveLength(1);
  });

  test('bring their layout to a board that shows none', () => {
    const session = new TestSession();
    session.paste({ ...first, assumedLayout: true }, 'typed');
    const { position, doubt } = session.send({ type: 'rulesChosen', rules: 'scrabble' });
    expect([position.premiums, session.game.premiums, doubt]).toEqual([
      layoutOf('scrabble'),
      layoutOf('scrabble'),
      undefined,
    ]);
    expect(session.send({ type: 'rulesChosen', rules: 'wwf' }).position.premiums).toEqual(layoutOf('wwf'));
  });

  test('keep two games apart that open alike', () => {
    const session = new TestSession();
    const { gameId } = session.show(first);
    expect(session.show({ ...first, rules: 'scrabble', premiums: layoutOf('scrabble') }).gameId).not.toBe(gameId);
    expect(session.show(first)).toMatchObject({ gameId, rules: 'wwf' });
  });

  test('allow a third blank only where the set has one', () => {
    const seen = { board: first.board, rack: 'AERS???' };
    expect(new TestSession().show({ ...seen, rules: 'crossplay', premiums: layoutOf('crossplay') }).problems).toEqual(
      [],
    );
    expect(new TestSession().show(seen).problems).toMatchObject([{ code: 'too-many-blanks' }]);
  });
});

test('with no board, the tools take the rules that the player picks', () => {
  expect(new TestSession().send({ type: 'rulesChosen', rules: 'scrabble' }).rules).toBe('scrabble');
});

test('a Scrabble game goes on after a play is challenged off the board', () => {
  const session = new TestSession();
  const show = (rack, turn, ...plays) =>
    session.show({ rules: 'scrabble', premiums: layoutOf('scrabble'), board: boardOfPlays(...plays), rack, turn });
  const [roast, ode] = [across(7, 7, 'ROAST'), down(8, 7, 'ODE')];
  show('AORSTXZ', 'me');
  show('EEIIUXZ', 'opponent', roast);
  const { gameId } = show('EEIIUXZ', 'me', roast, ode);
  show('AAEEIIU', 'opponent', roast, ode, down(8, 11, 'ZX'));
  show('EEIIUXZ', 'opponent', roast, ode);
  const after = show('EEIIUXZ', 'me', roast, ode, down(8, 11, 'AG'));
  expect(after).toMatchObject({ gameId, standing: { scores: [12, 9], turn: 'me' } });
  expect(session.record.entries.map(({ action }) => action.kind)).toEqual(['play', 'play', 'pass', 'play']);
});

test('a file with no word on its board is listed, and goes on with its scoreless turns', () => {
  const passes = ['opponent', 'me', 'opponent', 'me', 'opponent'];
  const entries = passes.map((by) => ({ kind: 'turn', by, rack: null, action: { kind: 'pass' }, scores: [0, 0] }));
  const record = { rules: 'scrabble', premiums: layoutOf('scrabble'), entries, isOver: false, finalScores: null };
  const session = new TestSession();
  session.send({ type: 'gameImported', record, opensReview: false });
  const [listed] = listedGamesOf(session.state);
  expect(session.send({ type: 'gameResumed', gameId: listed.id })).toMatchObject({
    rules: 'scrabble',
    scorelessTurns: 5,
  });
});

test('a game of version 1 whose look was overruled stays Words with Friends', () => {
  const session = new TestSession();
  const seen = { board: boardOfPlays(across(7, 7, 'ROAST')), rack: 'AEINRST' };
  const { gameId } = session.show(seen);
  const value = { ...session.game, isOtherGameOverruled: true };
  const opened = openGame(gameId, { [gameKey(gameId)]: { version: 1, value } });
  expect(new TestSession([opened]).show({ ...seen, otherGame: 'values' }).position.rules).toBe('wwf');
});
