import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { describeSquare, type Square } from '@/game/board';
import type { GivenPicture } from '../hooks/use-picture-intake';

/** The neighbours show the square's word, and how a tile differs from an empty square. */
const SQUARES_SHOWN = 3;
/** In the canvas's own pixels, which is sharp at twice the size that it is shown. */
const SIDE = 168;

/** The part of the player's own picture around a square. A canvas, since a page's content policy may forbid an image. */
export function PictureDetail({ picture, square }: { picture: GivenPicture; square: Square }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const { file, boardRect, reading } = picture;
    const [width, height] = [boardRect.width, boardRect.height].map((side) => side / reading.board.length);
    const margin = (SQUARES_SHOWN - 1) / 2;
    const [x, y] = [boardRect.x + (square.col - margin) * width, boardRect.y + (square.row - margin) * height];
    let isWanted = true;
    const draw = (part: ImageBitmap): void => {
      const context = isWanted ? canvas.current?.getContext('2d') : undefined;
      context?.clearRect(0, 0, SIDE, SIDE);
      context?.drawImage(part, 0, 0, SIDE, SIDE);
      part.close();
    };
    // Without the picture, the question beside it can still be answered from the game.
    createImageBitmap(file, x, y, SQUARES_SHOWN * width, SQUARES_SHOWN * height).then(draw, () => {});
    return () => {
      isWanted = false;
    };
  }, [picture, square.row, square.col]);
  return (
    <span class="picture-detail" role="img" aria-label={`Your screenshot around ${describeSquare(square)}`}>
      <canvas ref={canvas} width={SIDE} height={SIDE} />
    </span>
  );
}
