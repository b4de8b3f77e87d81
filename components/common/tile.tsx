import type { JSX } from 'preact';
import { BLANK, TILE_VALUES } from '@/game/rules';

/** The face of a rack tile. Its holder gives it a name. */
export function TileFace({ tile }: { tile: string }): JSX.Element {
  return (
    <span class="tile-face" aria-hidden="true" data-value={tile === BLANK ? undefined : TILE_VALUES[tile]}>
      {tile}
    </span>
  );
}
