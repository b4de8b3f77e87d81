import { premiumNamed } from '@/game/premium-names';
import { BOARD_SIZES } from '@/game/rules';
import { centreOf, holds, isSquarish } from '@/utils/rect';
import { mean } from '@/utils/statistics';
import { type Box, boxLineage } from '../page/snapshot';
import { tileIn } from './labels';
import type { ElementLattice } from './lattice';

function evenLattice(container: Box, inset: number, size: number): ElementLattice {
  const { x, y, width, height } = container.rect;
  const rect = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
  const pitch = rect.width / size;
  const centres = (start: number): number[] => Array.from({ length: size }, (_, line) => start + (line + 0.5) * pitch);
  return { xs: centres(rect.x), ys: centres(rect.y), pitch, rect, container, anchor: container };
}

/** The mean distance, in squares, from the tiles and labels to the squares' centres. Infinite where they do not fit. */
function misfitOf({ rect, pitch }: ElementLattice, marks: readonly Box[]): number {
  const misfits = marks
    .filter((mark) => holds(rect, centreOf(mark.rect)))
    .map((mark) => {
      const carrier = boxLineage(mark).findLast((box) => box.rect.width < pitch * 1.1 && box.rect.width > pitch * 0.72);
      if (!carrier || !isSquarish(carrier.rect)) return 1;
      const { x, y } = centreOf(carrier.rect);
      return Math.max(...[x - rect.x, y - rect.y].map((offset) => Math.abs(((offset / pitch) % 1) - 0.5)));
    });
  const fitting = misfits.filter((misfit) => misfit < 0.15);
  if (fitting.length < Math.max(2, misfits.length * 0.8)) return Number.POSITIVE_INFINITY;
  return mean(fitting);
}

/** Finds a board that has no elements for its squares: a square box in which the tiles and labels lie on a grid. */
export function inferLattice(boxes: readonly Box[]): ElementLattice[] {
  const marks = boxes.filter(({ texts }) => texts.some((text) => tileIn(text) ?? premiumNamed(text)));
  return boxes
    .filter(({ rect }) => rect.width > 150 && Math.abs(rect.width - rect.height) < rect.width * 0.02)
    .flatMap((box) => {
      const { borderLeftWidth, paddingLeft } = getComputedStyle(box.element);
      const [border, padding] = [borderLeftWidth, paddingLeft].map(Number.parseFloat);
      return [border, border + padding].flatMap((inset) => BOARD_SIZES.map((size) => evenLattice(box, inset, size)));
    })
    .map((lattice) => ({ lattice, misfit: misfitOf(lattice, marks) }))
    .filter(({ misfit }) => Number.isFinite(misfit))
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, 1)
    .map(({ lattice }) => lattice);
}
