import type { Rect } from '@/utils/rect';
import type { Square } from './board';

export function rectOfSquare(board: Rect, size: number, { row, col }: Square): Rect {
  const [width, height] = [board.width / size, board.height / size];
  return { x: board.x + col * width, y: board.y + row * height, width, height };
}
