import type { Player } from '@/game/record';
import { chanceFrom, winChance } from '@/game/win-chance';
import { bestOf, range } from '@/utils/statistics';
import type { GameEntry, Review } from './review';

/** A turn that moves the chance by less than this did not turn the game. */
const LEAST_SWING = 0.15;

const forMe = (by: Player, chance: number): number => (by === 'me' ? chance : 1 - chance);

function chanceAfter(entry: GameEntry | undefined, which: 'played' | 'best'): number | undefined {
  if (entry?.entry.kind !== 'turn' || !entry.review || !entry.position?.scores) return undefined;
  return forMe(entry.entry.by, chanceFrom(entry.position.scores, entry.review[which].prospect));
}

/**
 * The player's chance of winning after each entry, where it can be told. After a turn whose rack is not known, it is
 * the chance that the best reply gives.
 */
export function chancesOf({ record, entries }: Pick<Review, 'record' | 'entries'>): (number | undefined)[] {
  const { finalScores } = record;
  return entries.map((entry, index) => {
    if (index === entries.length - 1 && finalScores) return winChance(finalScores[0] - finalScores[1], 0);
    return chanceAfter(entry, 'played') ?? chanceAfter(entries[index + 1], 'best');
  });
}

export interface TurningPoint {
  readonly index: number;
  readonly before: number;
  readonly after: number;
}

/** The largest swing towards whoever is ahead in the end. */
export function turningPointOf(chances: readonly (number | undefined)[]): TurningPoint | undefined {
  const last = chances.findLast((chance) => chance !== undefined) ?? 0.5;
  const swings = range(chances.length).flatMap((index) => {
    const [before, after] = [index === 0 ? 0.5 : chances[index - 1], chances[index]];
    return before === undefined || after === undefined ? [] : [{ index, before, after }];
  });
  const sizeOf = ({ before, after }: TurningPoint): number => Math.sign(last - 0.5) * (after - before);
  const largest = bestOf(swings, sizeOf);
  return largest && sizeOf(largest) >= LEAST_SWING ? largest : undefined;
}
