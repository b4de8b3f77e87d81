import type { JSX } from 'preact';
import { WWF } from '@/game/rule-sets/wwf';
import { BLANK } from '@/game/rules';

/** A tile's face, which its parent must name for screen readers. `letter` is what a blank stands for. */
export function TileFace({ tile, letter }: { tile: string; letter?: string }): JSX.Element {
  return (
    <span class="tile-face" aria-hidden="true" data-value={tile === BLANK ? undefined : WWF.values[tile]}>
      {letter ?? tile}
    </span>
  );
}
