// Fits grids to the square regions found in a picture. Tiles merge and badges hide squares, so many squares give no
// region, and some regions are not squares at all. Regions of one size that lie side by side are joined into clusters.
// A cluster's median spacing is a first pitch, which least squares then improves over ever more distant regions. The
// result is an endless grid: `extent.ts` decides whether it is a board, and where that board ends.

import type { Square } from '@/game/board';
import { boxAround, type Rect } from '@/utils/rect';
import { bestOf, mean, median } from '@/utils/statistics';
import type { SquareRegion } from './square-regions';

/** Square 0 has its centre at `origin`. */
interface Axis {
  readonly origin: number;
  readonly pitch: number;
}

/** A lattice is an endless grid. `seen` lists its squares where a region was found. */
export interface PixelLattice {
  readonly across: Axis;
  readonly down: Axis;
  readonly seen: readonly Square[];
}

interface Cluster {
  readonly regions: SquareRegion[];
  readonly spacings: number[];
}

const LEAST_REGIONS = 8;
const CENTRAL_REGIONS = 16;
const WIDEST_SPACING = 1.7;
/** A region may lie this share of a square away from the square's centre. */
const TOLERANCE = 0.14;
/** The fit grows outwards, so that an error in the pitch is mended before it adds up to a whole square. */
const FITTING_REACHES = [2, 4, 7, 15, 15];

export function boxOf({ across, down }: PixelLattice, { row, col }: Square): Rect {
  return boxAround(across.origin + col * across.pitch, down.origin + row * down.pitch, across.pitch, down.pitch);
}

/** Returns the pitch that two regions suggest, if they are alike and lie side by side or corner to corner. */
function spacingOf(a: SquareRegion, b: SquareRegion): number | undefined {
  const side = Math.max(a.side, b.side);
  const far = Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  if (far < 0.95 * side || far > WIDEST_SPACING * side || Math.abs(a.side - b.side) > side / 4) return undefined;
  const near = Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  return Math.min(near, far - near) < TOLERANCE * far ? far : undefined;
}

function clustersOf(regions: readonly SquareRegion[]): Cluster[] {
  const clusters = new Map(
    regions.map((region): [SquareRegion, Cluster] => [region, { regions: [region], spacings: [] }]),
  );
  for (const [index, region] of regions.entries()) {
    for (let next = index + 1; next < regions.length && regions[next].y - region.y < 2 * region.side; next++) {
      const spacing = spacingOf(region, regions[next]);
      if (spacing === undefined) continue;
      const pair = [clusters.get(region), clusters.get(regions[next])] as Cluster[];
      const [larger, smaller] = pair.sort((a, b) => b.regions.length - a.regions.length);
      larger.spacings.push(spacing);
      if (larger === smaller) continue;
      for (const member of smaller.regions) {
        larger.regions.push(member);
        clusters.set(member, larger);
      }
      for (const known of smaller.spacings) larger.spacings.push(known);
    }
  }
  return [...new Set(clusters.values())].filter((cluster) => cluster.regions.length >= LEAST_REGIONS / 2);
}

/** Fits by least squares, with a slight pull to the earlier pitch in case all the regions are in one line. */
function fitAxis(indexes: readonly number[], places: readonly number[], earlier: Axis): Axis {
  const [meanIndex, meanPlace] = [mean(indexes), mean(places)];
  let [spread, together] = [1, earlier.pitch];
  for (const [at, index] of indexes.entries()) {
    spread += (index - meanIndex) ** 2;
    together += (index - meanIndex) * (places[at] - meanPlace);
  }
  const pitch = together / spread;
  return { origin: meanPlace - pitch * meanIndex, pitch };
}

/** The region at the very middle may be a piece of a tile, so the start is the one with most neighbours on its grid. */
function startOf({ regions }: Cluster, pitch: number): SquareRegion {
  const [middleX, middleY] = [median(regions.map(({ x }) => x)), median(regions.map(({ y }) => y))];
  const fromMiddle = ({ x, y }: SquareRegion): number => Math.hypot(x - middleX, y - middleY);
  const central = [...regions].sort((a, b) => fromMiddle(a) - fromMiddle(b)).slice(0, CENTRAL_REGIONS);
  const isWhole = (length: number): boolean => Math.abs(length / pitch - Math.round(length / pitch)) < TOLERANCE;
  const support = ({ x, y }: SquareRegion): number =>
    central.filter((other) => isWhole(other.x - x) && isWhole(other.y - y)).length;
  return bestOf(central, support) as SquareRegion;
}

function fitLattice(cluster: Cluster, regions: readonly SquareRegion[]): PixelLattice & { members: SquareRegion[] } {
  const pitch = median(cluster.spacings);
  const start = startOf(cluster, pitch);
  const alike = regions.filter(({ side }) => side > pitch / WIDEST_SPACING && side < 1.08 * pitch);
  let across = { origin: start.x, pitch };
  let down = { origin: start.y, pitch };
  let members: SquareRegion[] = [];
  let seen: Square[] = [];
  for (const reach of FITTING_REACHES) {
    [members, seen] = [[], []];
    for (const region of alike) {
      const col = (region.x - across.origin) / across.pitch;
      const row = (region.y - down.origin) / down.pitch;
      const error = Math.max(Math.abs(col - Math.round(col)), Math.abs(row - Math.round(row)));
      if (error > TOLERANCE || Math.max(Math.abs(col), Math.abs(row)) > reach + 0.5) continue;
      members.push(region);
      seen.push({ row: Math.round(row), col: Math.round(col) });
    }
    if (members.length === 0) break;
    const [cols, rows] = [seen.map(({ col }) => col), seen.map(({ row }) => row)];
    const [xs, ys] = [members.map(({ x }) => x), members.map(({ y }) => y)];
    across = fitAxis(cols, xs, across);
    down = fitAxis(rows, ys, down);
  }
  return { across, down, seen, members };
}

/** Finds the grids that the regions lie on, and returns the one that covers the largest area first. */
export function findLattices(regions: readonly SquareRegion[], limit: number): PixelLattice[] {
  const lattices: PixelLattice[] = [];
  const explained = new Set<SquareRegion>();
  const clusters = clustersOf(regions).sort((a, b) => b.regions.length - a.regions.length);
  for (const cluster of clusters.slice(0, 8 * limit)) {
    if (cluster.regions.filter((region) => explained.has(region)).length > cluster.regions.length / 2) continue;
    const lattice = fitLattice(cluster, regions);
    if (lattice.seen.length < LEAST_REGIONS) continue;
    for (const region of lattice.members) explained.add(region);
    lattices.push(lattice);
  }
  const coverage = ({ seen, across }: PixelLattice): number => seen.length * across.pitch ** 2;
  return lattices.sort((a, b) => coverage(b) - coverage(a)).slice(0, limit);
}
