import type { Reading } from '@/game/reading';

/** This is what a game says of itself, apart from its tiles. */
export type GameFacts = Pick<Reading, 'scores' | 'tilesLeft' | 'turn' | 'isOver'>;

/** Leaves out the fields that are undefined, so that they hide nothing when they are spread over a reading. */
export function definedFacts(facts: GameFacts): GameFacts {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}

/** Gives the one value that all the others equal. */
export function agreedValue<Value>(values: readonly Value[]): Value | undefined {
  return new Set(values.map(String)).size === 1 ? values[0] : undefined;
}

/** Takes out what text near the board can give. */
export function withoutFacts(reading: Reading): Reading {
  const { scores: _scores, tilesLeft: _tilesLeft, turn: _turn, isOver: _isOver, ...rest } = reading;
  return rest;
}
