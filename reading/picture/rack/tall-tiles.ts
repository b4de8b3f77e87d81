// The network knows square tiles. A tall one is shown to it in several ways, since its letter may stand high or low.

import { ALPHABET } from '@/game/rules';
import { boxAround, centreOf, type Rect } from '@/utils/rect';
import { indexOfLargest, sum } from '@/utils/statistics';
import { classifyClosely, type Picture, type Prediction } from '../model/classify';

/** Each view has a place from the top (-1) to the foot (1), and takes in a share of the height that a square lacks. */
const VIEWS = [
  { place: 0, share: 0 },
  { place: -0.6, share: 0 },
  { place: 0.6, share: 0 },
  { place: 0, share: 0.5 },
  { place: 0, share: 1 },
];

function viewOf(shape: Rect, { place, share }: (typeof VIEWS)[number]): Rect {
  const { x, y } = centreOf(shape);
  const excess = shape.height - shape.width;
  return boxAround(x, y + (place * excess) / 2, shape.width, shape.width + share * excess);
}

const clearness = ({ kinds }: Prediction): number => Math.max(...kinds.slice(0, ALPHABET.length));

/**
 * Gives the predictions of the view that shows the letters best. One view can be sure of a letter that it cuts, as of
 * an F in an E, so each tile's chances are averaged with those of the view that cuts nothing.
 */
export function readTallTiles(picture: Picture, shapes: readonly Rect[]): Prediction[] {
  const boxes = VIEWS.map((view) => shapes.map((shape) => viewOf(shape, view)));
  const views = boxes.map((boxesOfView) => classifyClosely(picture, boxesOfView));
  const whole = views[views.length - 1];
  const best = views[indexOfLargest(views.map((view) => sum(view.map(clearness))))];
  return best.map((prediction, index) => {
    const other = whole[index];
    const weight = clearness(other) > 0.8 ? 0.4 : 0;
    return {
      ...other,
      kinds: prediction.kinds.map((chance, kind) => (1 - weight) * chance + weight * other.kinds[kind]),
    };
  });
}
