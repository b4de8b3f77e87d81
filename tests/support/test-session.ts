import * as v from 'valibot';
import { expect } from 'vitest';
import { hasWord } from '@/dict/word-graph';
import { type Board, emptyBoard, type PlacedTile, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import type { GameRecord } from '@/game/record';
import { WWF } from '@/game/rule-sets/wwf';
import { defaultLayoutFor } from '@/game/rules';
import { rememberedGame } from '@/protocol/game-shapes';
import type { RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { gameOnScreen } from '@/session/memory';
import { nextState, type SessionEvent } from '@/session/next-state';
import { type Situation, situationOf } from '@/session/situation';
import { NEW_SESSION, type SessionState } from '@/session/state';
import { standard } from './positions';

export const across = (row: number, col: number, letters: string): PlacedTile[] =>
  [...letters].map((letter, index) => ({ row, col: col + index, letter }));

export const down = (row: number, col: number, letters: string): PlacedTile[] =>
  [...letters].map((letter, index) => ({ row: row + index, col, letter }));

export const boardOfPlays = (...plays: PlacedTile[][]): Board => withTiles(emptyBoard(15), plays.flat());

export type Seen = Pick<Reading, 'board' | 'rack'> & Partial<Reading>;

export function readingOf(seen: Seen): Reading {
  return { premiums: defaultLayoutFor(WWF, seen.board.length), pending: [], unsure: [], unsureRack: [], ...seen };
}

export function pageShowing(seen: Seen): SessionEvent {
  const status = { state: 'read', reader: 'canvas', reading: readingOf(seen), attempts: [] } as const;
  return { type: 'framesReported', frames: [{ frameId: 1, status }] };
}

/** One tab's state with no runner, so that each event is worked through at once. It has a clock and a dictionary. */
export class TestSession {
  state: SessionState = NEW_SESSION;
  now = 0;

  constructor(games: readonly RememberedGame[] = []) {
    this.send({ type: 'pageTrusted' }, 0);
    this.send({ type: 'gamesRead', ids: [], games });
  }

  get situation(): Situation {
    return situationOf(this.state);
  }

  get game(): RememberedGame {
    return gameOnScreen(this.state) as RememberedGame;
  }

  get record(): GameRecord {
    return recordOf(this.game);
  }

  /** A minute passes before each event, unless `ms` says otherwise. */
  send(event: SessionEvent, ms = 60_000): Situation {
    this.now += ms;
    this.state = nextState(this.state, event, this.now);
    if (this.state.sighting?.wordsToCheck.length) {
      const { gameId, wordsToCheck } = this.state.sighting;
      const words = Object.fromEntries(wordsToCheck.map((word) => [word, hasWord(standard.playable, word)]));
      this.state = nextState(this.state, { type: 'wordsChecked', gameId, words }, this.now);
    }
    return this.situation;
  }

  /** The page shows a position. */
  show(seen: Seen, ms?: number): Situation {
    return this.send(pageShowing(seen), ms);
  }

  paste(seen: Seen, reader: 'picture' | 'typed' = 'picture'): Situation {
    return this.send({ type: 'boardGiven', source: { reader, reading: readingOf(seen) } });
  }

  type(row: number, col: number, letter: string): Situation {
    return this.send({ type: 'squareCorrected', square: { row, col }, change: { letter } });
  }

  /** A new session on what this one would have stored, which must pass the stored format's checks unchanged. */
  restarted(): TestSession {
    const stored = JSON.parse(
      JSON.stringify(this.state.games.filter(({ revision, isDraft }) => revision > 0 && !isDraft)),
    );
    const opened = v.parse(v.array(rememberedGame), stored);
    expect(opened).toEqual(stored);
    return new TestSession(opened);
  }
}
