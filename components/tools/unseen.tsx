import type { JSX } from 'preact';
import { ALPHABET, BLANK } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';
import type { Situation } from '@/session/situation';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { classes } from '../common/classes';
import { TileFace } from '../common/tile';
import { nameOfTile } from '../common/wording';

export function Unseen({ situation }: { situation: Situation }): JSX.Element {
  const { position, doubt } = situation;
  if (!position) {
    return (
      <div class="tool padded">
        <Callout title="No tiles to count.">Once a board and a rack are read, the unseen tiles show here.</Callout>
      </div>
    );
  }
  const unseen = unseenTiles(position);
  const count = (pattern: RegExp): number => unseen.match(pattern)?.length ?? 0;
  const inBag = bagSize(position);
  return (
    <div class="tool stack padded">
      <h2>{countOf(unseen.length, 'unseen tile')}</h2>
      <p>
        {countOf(count(/[AEIOU]/g), 'vowel')}, {countOf(count(/[^AEIOU?]/g), 'consonant')} and{' '}
        {countOf(count(/\?/g), 'blank')}.{' '}
        {inBag > 0 && (
          <span class="muted">
            {inBag} in the bag, and {unseen.length - inBag} on your opponent’s rack.
          </span>
        )}
      </p>
      {doubt && <Callout tone="warning">These counts are uncertain: {doubt}.</Callout>}
      {inBag === 0 && unseen !== '' && (
        <div class="card">
          <strong>The bag is empty, so your opponent {doubt ? 'may hold' : 'holds'}</strong>
          <div class="tiles" role="img" aria-label={[...unseen].map(nameOfTile).join(' ')}>
            {[...unseen].map((tile, index) => (
              <TileFace key={index} tile={tile} rules={position.rules} />
            ))}
          </div>
        </div>
      )}
      <ul class="unseen" aria-label="Unseen tiles">
        {[...(ALPHABET + BLANK)].map((tile) => {
          const copies = unseen.split(tile).length - 1;
          return (
            <li key={tile} class={classes(copies === 0 && 'gone')}>
              <TileFace tile={tile} rules={position.rules} />
              <span class="visually-hidden">{nameOfTile(tile)}: </span>
              {copies}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
