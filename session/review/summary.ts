import type { Player } from '@/game/record';
import { countedLoss } from '@/game/review';
import { sum } from '@/utils/statistics';
import type { LossKind } from './cause';
import type { GameEntry } from './review';
import { type Why, whyOf } from './why';

/** In whole points. */
export const lossOfEntry = ({ review }: GameEntry): number => (review ? Math.round(countedLoss(review.rating)) : 0);

export function whyOfEntry(entry: GameEntry): Why | null {
  const { position, review } = entry;
  return position && review && lossOfEntry(entry) > 0 ? whyOf(position, review, entry.entry) : null;
}

/** One player's skill and luck, over their turns that are reviewed. */
export interface PlayerSummary {
  readonly turnCount: number;
  readonly mistakeCount: number;
  readonly loss: number;
  /** The costliest first. */
  readonly byKind: readonly { readonly kind: LossKind; readonly loss: number; readonly turnCount: number }[];
  readonly drawCount: number;
  /** By how many points their draws were better than the mean. */
  readonly luck: number;
}

export function summaryOfPlayer(entries: readonly GameEntry[], player: Player): PlayerSummary {
  const turns = entries.filter(({ entry, review }) => review && entry.kind === 'turn' && entry.by === player);
  const mistakes = turns.flatMap((turn) => {
    const why = whyOfEntry(turn);
    return why ? [{ kind: why.kind, loss: lossOfEntry(turn) }] : [];
  });
  const byKind = [...new Set(mistakes.map(({ kind }) => kind))].map((kind) => {
    const losses = mistakes.filter((one) => one.kind === kind).map(({ loss }) => loss);
    return { kind, loss: sum(losses), turnCount: losses.length };
  });
  const lucks = turns.flatMap(({ review }) => review?.luck ?? []);
  return {
    turnCount: turns.length,
    mistakeCount: mistakes.length,
    loss: sum(mistakes.map(({ loss }) => loss)),
    byKind: byKind.sort((a, b) => b.loss - a.loss),
    drawCount: lucks.length,
    luck: sum(lucks),
  };
}
