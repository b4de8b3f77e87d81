import type { JSX } from 'preact';
import { BLANK, tileOf } from '@/game/rules';
import type { ScoredWord } from '@/game/scorer';

const SOURCE_CLASSES: Readonly<Record<string, string>> = { r: 'from-rack', b: 'from-board', [BLANK]: 'from-blank' };

export function sourcesOf({ tiles }: ScoredWord): string {
  return tiles.map(({ isNew, letter }) => (!isNew ? 'b' : tileOf(letter) === BLANK ? BLANK : 'r')).join('');
}

/** A word with its rack, board and blank tiles told apart. `sources` is as in `FoundWord`. */
export function WordLetters({ word, sources }: { word: string; sources: string }): JSX.Element {
  return (
    <span class="word">
      {[...word].map((letter, index) => (
        <span key={index} class={SOURCE_CLASSES[sources[index]]}>
          {letter}
        </span>
      ))}
    </span>
  );
}
