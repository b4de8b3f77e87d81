/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** Spreads the bits of a 32-bit number (the finaliser of MurmurHash3). */
export function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Each pair of a seed and a stream has its own sequence. */
export function seededRandom(seed: number, stream = 0): Random {
  const key = scramble(scramble(seed + 1) + stream);
  let counter = 0;
  return () => (scramble(scramble(++counter) ^ key) >>> 0) / 2 ** 32;
}

export function shuffle<Item>(items: Item[], random: Random): Item[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items;
}
