import type { Square } from './board';
import type { Rect } from './reading';

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function scaled({ x, y, width, height }: Rect, factor: number): Rect {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}

export function grown({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function rectOfSquare(board: Rect, size: number, { row, col }: Square): Rect {
  const [width, height] = [board.width / size, board.height / size];
  return { x: board.x + col * width, y: board.y + row * height, width, height };
}
