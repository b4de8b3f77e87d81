import { mean, range } from '@/utils/statistics';

/** The least share of comparable premiums that must agree before a symmetry is relied on. */
const LEAST_AGREEMENT = 0.8;

/**
 * For each square, its images under the reflections and turns that this layout is seen to have.
 * `premiums` is undefined where a tile hides the square, and empty where it is plain.
 */
export function findMirrors(size: number, premiums: readonly (string | undefined)[]): number[][] {
  const squares = range(size * size);
  const mappings = range(7, 1).map((choice) =>
    squares.map((square) => {
      const [row, col] = [Math.floor(square / size), square % size];
      const [down, across] = [choice & 1 ? size - 1 - row : row, choice & 2 ? size - 1 - col : col];
      return choice & 4 ? across * size + down : down * size + across;
    }),
  );
  const holding = mappings.filter((images) => {
    // A square on the axis is its own image, and so would speak for a symmetry that a random layout lacks.
    const comparable = squares.filter(
      (square) => premiums[square] && images[square] !== square && premiums[images[square]] !== undefined,
    );
    return mean(comparable.map((square) => Number(premiums[square] === premiums[images[square]]))) >= LEAST_AGREEMENT;
  });
  return squares.map((square) =>
    [...new Set(holding.map((images) => images[square]))].filter((image) => image !== square),
  );
}
