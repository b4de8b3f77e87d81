import type { Setup } from '@/game/position';
import type { Harness } from '@/tests/support/browser/harness';

/** One round's figures, by a name that ends in their unit. */
export type Samples = Readonly<Record<string, number>>;

/** Yields after each round, so that two builds can take turns and meet the same state of the machine. */
export type Section = (harness: Harness, positions: readonly Setup[]) => AsyncGenerator<Samples>;
