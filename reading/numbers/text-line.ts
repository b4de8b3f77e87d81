import { centreOf, type Rect } from '@/utils/rect';

/** This is a short line of text near the board, from the page or from a picture. It never leaves the readers. */
export interface TextLine {
  readonly text: string;
  readonly rect: Rect;
  /** This is the size of its type, in the same unit for all lines. A dialog's title has 0. */
  readonly size: number;
  /** A digit in it may be misread. */
  readonly isDoubtful?: boolean;
  /** It lies in a list or a link, as other games and chat messages do. */
  readonly isListed?: boolean;
  /** Lines in the same list item, link or button have the same number. */
  readonly item?: number;
}

/** Distances from the board are in fifteenths of its width, since a small board has the same header as a large one. */
export function unitOf(board: Rect): number {
  return board.width / 15;
}

/** Text counts up to this many units above and below the board. */
export const TEXT_REACH = 7;

export const inOneRow = (a: Rect, b: Rect): boolean =>
  Math.abs(centreOf(a).y - centreOf(b).y) < 0.35 * Math.max(a.height, b.height);
