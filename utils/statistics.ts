export function sum(figures: readonly number[]): number {
  return figures.reduce((total, figure) => total + figure, 0);
}

export function mean(figures: readonly number[]): number {
  return sum(figures) / Math.max(1, figures.length);
}

export function median(figures: readonly number[]): number {
  return [...figures].sort((a, b) => a - b)[figures.length >> 1];
}

export function normalised(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

export function indexOfLargest(figures: readonly number[]): number {
  return figures.indexOf(Math.max(...figures));
}

/** The first item with the highest score. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return items[indexOfLargest(items.map(score))];
}

/** The item that occurs most often. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function range(count: number, first = 0): number[] {
  const figures: number[] = [];
  for (let index = 0; index < count; index++) figures.push(first + index);
  return figures;
}

/** Rounds to two decimal places. Adding 0 turns minus zero into zero. */
export const toHundredths = (value: number): number => Math.round(value * 100) / 100 + 0;
