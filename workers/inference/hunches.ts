import { BLANK, RACK_SIZE } from '@/game/rules';
import type { Hunch } from '@/protocol/advice';
import { sum } from '@/utils/statistics';
import type { Guess } from './weigh-trials';

/** The tiles that change how one should play. */
const TELLING_TILES = [BLANK, ...'SQZXJ'];
/** A hunch must be at least this likely, and this much likelier than the unseen tiles alone would make it. */
const LEAST_CHANCE = 0.7;
const LEAST_CHANGE = 0.12;

/** The chance that the opponent holds a tile, if they kept these and drew the rest. */
function chanceAfterKeeping(tile: string, kept: string, unseen: string): number {
  if (kept.includes(tile)) return 1;
  const pool = unseen.length - kept.length;
  const others = pool - (unseen.split(tile).length - 1);
  let chanceOfNone = 1;
  for (let drawn = 0; drawn < RACK_SIZE - kept.length; drawn++)
    chanceOfNone *= Math.max(0, others - drawn) / (pool - drawn);
  return 1 - chanceOfNone;
}

export const chanceOfHolding = (tile: string, guesses: readonly Guess[], unseen: string): number =>
  sum(guesses.map(({ kept, share }) => share * chanceAfterKeeping(tile, kept, unseen)));

/** What the guesses say that is worth telling the player, the greatest change first. */
export function hunchesOf(guesses: readonly Guess[], unseen: string): Hunch[] {
  if (guesses.length === 0) return [];
  return TELLING_TILES.map((tile) => {
    const held = chanceOfHolding(tile, guesses, unseen);
    const change = held - chanceAfterKeeping(tile, '', unseen);
    return { hunch: { tile, isHeld: change > 0, chance: change > 0 ? held : 1 - held }, change: Math.abs(change) };
  })
    .filter(({ hunch, change }) => hunch.chance >= LEAST_CHANCE && change >= LEAST_CHANGE)
    .sort((a, b) => b.change - a.change)
    .map(({ hunch }) => hunch);
}
