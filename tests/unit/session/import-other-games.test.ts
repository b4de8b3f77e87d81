import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { rememberedGame } from '@/protocol/game-shapes';
import { recordOf } from '@/session/games/record';
import { withImportedGame } from '@/session/import-game';
import { withResumedGame } from '@/session/resume-game';
import { situationOf } from '@/session/situation';
import { NEW_SESSION } from '@/session/state';

const TEXT = readFileSync('tests/fixtures/gcg/challenges.gcg', 'utf8');
const read = (text) => readGcg(Buffer.from(text), 0).record;
const imported = (...records) =>
  records.reduce((state, record) => withImportedGame(state, record, false, 0), NEW_SESSION);

test.each([TEXT, `${TEXT}>south: (time) -10 32`])('a game of Scrabble is stored whole, with its rules (%#)', (text) => {
  const stored = v.parse(rememberedGame, JSON.parse(JSON.stringify(imported(read(text)).games[0])));
  expect([stored.rules, recordOf(stored)]).toEqual(['scrabble', read(text)]);
});

test('an unfinished game goes on by its rules, from the rack that the file gives', () => {
  const state = imported(read(TEXT));
  const { position } = situationOf(withResumedGame(state, state.games[0].id, 0));
  expect(position).toMatchObject({ rules: 'scrabble', rack: 'AEENRST', scores: [38, 42] });
});

test('games of different rules stay apart, though their boards are the same', () => {
  const record = read(TEXT);
  expect(
    imported(record, { ...record, rules: 'wordfeud' }, record)
      .games.map(({ rules }) => rules)
      .sort(),
  ).toEqual(['scrabble', 'wordfeud']);
});

test('a stored game is refused where a withdrawn play is off its board', () => {
  const [game] = imported(read(TEXT)).games;
  const { entries } = game.imported;
  const withdrawn = { tiles: [{ row: 15, col: 0, letter: 'A' }], score: 1 };
  const damaged = { ...game, imported: { ...game.imported, entries: entries.with(1, { ...entries[1], withdrawn }) } };
  expect([v.is(rememberedGame, game), v.is(rememberedGame, damaged)]).toEqual([true, false]);
});
