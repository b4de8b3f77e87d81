// Tells what a board's open squares say of the rest: the known layout that they belong to, and the tints of its tiles.

import { knownLayoutsOfSize } from '@/game/rule-sets/looks';
import { EMPTY, UNKNOWN_PREMIUM } from '@/game/rules';
import { bestOf, sum } from '@/utils/statistics';
import { type Colour, colourDistance } from '../colour';

const LEAST_PREMIUMS = 12;
/** A premium's colour makes up this share of a tile that it shows through. */
const [FAINTEST_TINT, STRONGEST_TINT] = [0.06, 0.3];
/** A tinted face lies this near to the exact mix. */
const MOST_ERROR = 4;

/**
 * Each square's premium, where the known layouts that fit agree on it. `seen` runs row by row, and is undefined where a
 * square is covered or not understood.
 */
export function premiumsByLayout(size: number, seen: readonly (string | undefined)[]): (string | undefined)[] {
  const inView = seen.map((symbol, square) => (square === seen.length >> 1 ? undefined : symbol));
  if (inView.filter((symbol) => symbol && symbol !== EMPTY).length < LEAST_PREMIUMS) return [];
  const [first = '', ...others] = knownLayoutsOfSize(size)
    .map((layout) => layout.join(''))
    .filter((symbols) =>
      inView.every((symbol, square) => !symbol || [symbol, UNKNOWN_PREMIUM].includes(symbols[square])),
    );
  return [...first].map((symbol, square) => (others.every((other) => other[square] === symbol) ? symbol : undefined));
}

/** How far a face is from every faint mix of a tile's own colour with a premium's. */
function errorOfMix(face: Colour, own: Colour, premium: Colour): number {
  const along = sum(face.map((level, channel) => (level - own[channel]) * (premium[channel] - own[channel])));
  const share = along / colourDistance(own, premium) ** 2;
  if (!(share > FAINTEST_TINT && share < STRONGEST_TINT)) return Number.POSITIVE_INFINITY;
  return Math.hypot(...face.map((level, channel) => level - own[channel] - share * (premium[channel] - own[channel])));
}

/** The premium that shows through a tile. The last move has a colour of its own, so any other tile may be the untinted. */
export function premiumByTint(
  face: Colour,
  tileFaces: readonly Colour[],
  palette: ReadonlyMap<string, Colour>,
): string | undefined {
  const fits = [...palette].map(([symbol, colour]) => ({
    symbol,
    error: Math.min(...tileFaces.map((own) => errorOfMix(face, own, colour))),
  }));
  const best = bestOf(fits, ({ error }) => -error);
  return best && best.error < MOST_ERROR ? best.symbol : undefined;
}
