import type { JSX } from 'preact';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, type RulesId } from '@/game/rules';

interface Props {
  readonly tile: string;
  /** What a blank stands for. */
  readonly letter?: string;
  readonly rules: RulesId | undefined;
}

/** A tile's face, which its parent must name for screen readers. */
export function TileFace({ tile, letter, rules }: Props): JSX.Element {
  return (
    <span
      class="tile-face"
      aria-hidden="true"
      data-value={tile === BLANK ? undefined : rulesOf({ rules }).values[tile]}
    >
      {letter ?? tile}
    </span>
  );
}
