import type { Player } from '@/game/record';
import { chanceFrom, winChance } from '@/game/win-chance';
import { bestOf } from '@/utils/statistics';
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

/**
 * The largest swing towards whoever is ahead in the end. The chance after a turn that is not reviewed knows the next
 * rack, so a swing there against its mover is the doing of the next turn.
 */
export function turningPointOf(
  entries: readonly GameEntry[],
  chances: readonly (number | undefined)[],
): TurningPoint | undefined {
  const last = chances.findLast((chance) => chance !== undefined) ?? 0.5;
  const leader: Player = last > 0.5 ? 'me' : 'opponent';
  const counted = entries.filter(({ entry, review }) => review || entry.kind === 'gap' || entry.by === leader);
  const swings = counted.flatMap(({ index }, place) => {
    const [before, after] = [place === 0 ? 0.5 : chances[counted[place - 1].index], chances[index]];
    return before === undefined || after === undefined ? [] : [{ index, before, after }];
  });
  const sizeOf = ({ before, after }: TurningPoint): number => forMe(leader, after) - forMe(leader, before);
  const largest = bestOf(swings, sizeOf);
  return largest && sizeOf(largest) >= LEAST_SWING ? largest : undefined;
}
