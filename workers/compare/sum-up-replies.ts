import { formatMove, type Move } from '@/game/move';
import { RACK_SIZE } from '@/game/rules';
import type { HotSquare, Replies } from '@/protocol/comparison';
import { bestOf, mean, sum } from '@/utils/statistics';

const LIKELIEST_COUNT = 3;
const HIGH_SHARE = 0.1;

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function heatOf(moves: readonly Move[], dealCount: number): HotSquare[] {
  const laid = moves.flatMap(({ tiles, score }) => tiles.map(({ row, col }) => ({ row, col, score })));
  return groupsOf(laid, ({ row, col }) => `${row},${col}`).map((here) => ({
    row: here[0].row,
    col: here[0].col,
    share: here.length / dealCount,
    points: sum(here.map(({ score }) => score)) / dealCount,
  }));
}

/** `replies` has one for each deal, which is undefined where the opponent laid no tiles. */
export function sumUpReplies(replies: readonly (Move | undefined)[]): Replies {
  const moves = replies.filter((move) => move !== undefined);
  const falling = replies.map((move) => move?.score ?? 0).sort((a, b) => b - a);
  return {
    meanScore: mean(falling),
    bingoChance: moves.filter(({ tiles }) => tiles.length === RACK_SIZE).length / replies.length,
    highScore: falling[Math.ceil(HIGH_SHARE * falling.length) - 1],
    heat: heatOf(moves, replies.length),
    likeliest: groupsOf(moves, formatMove)
      .sort((a, b) => b.length - a.length)
      .slice(0, LIKELIEST_COUNT)
      .map((same) => ({ move: same[0], share: same.length / replies.length })),
    worst: bestOf(moves, ({ score }) => score),
  };
}
