import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { parseRack } from '@/game/finder-input';
import type { Reading } from '@/game/reading';
import { RACK_SIZE } from '@/game/rules';
import { hasModifier } from '../common/keys';
import { TileFace } from '../common/tile';
import { classes, nameOfTile } from '../common/wording';

interface Props {
  readonly reading: Reading;
  onCorrect(tiles: string): void;
}

/** The rack as read. Each slot can be picked, and typed over. */
export function Rack({ reading, onCorrect }: Props): JSX.Element {
  const rack = reading.rack ?? '';
  const slots = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const slotCount = Math.max(RACK_SIZE, rack.length);
  const focusSlot = (index: number): void => (slots.current?.children[index] as HTMLElement | undefined)?.focus();

  const onKeyDown = (event: KeyboardEvent, slot: number): void => {
    if (hasModifier(event)) return;
    const { key } = event;
    const index = Math.min(slot, rack.length);
    const replace = (at: number, tile: string): void => onCorrect(rack.slice(0, at) + tile + rack.slice(at + 1));
    const typed = key.length === 1 ? parseRack(key) : null;
    if (typed?.ok && typed.rack.length === 1) {
      replace(index, typed.rack);
      focusSlot(index + 1);
    } else if (key === 'Delete') replace(index, '');
    else if (key === 'Backspace') {
      const erased = Math.max(0, Math.min(slot, rack.length - 1));
      replace(erased, '');
      focusSlot(erased);
    } else if (key === 'Enter') onCorrect(rack);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') focusSlot(slot + (key === 'ArrowLeft' ? -1 : 1));
    else return;
    event.preventDefault();
  };

  return (
    <fieldset class="rack" aria-label="Your rack" data-rack={rack}>
      <div ref={slots} class="slots">
        {Array.from({ length: slotCount }, (_, slot) => {
          const isUnsure = reading.unsureRack.includes(slot);
          return (
            <button
              key={slot}
              type="button"
              class={classes('slot', isUnsure && 'unsure')}
              tabIndex={slot === Math.min(cursor, slotCount - 1) ? 0 : -1}
              aria-label={`Tile ${slot + 1}: ${nameOfTile(rack[slot] ?? 'none')}${isUnsure ? ', unsure' : ''}`}
              title="Click and type to correct"
              onFocus={() => setCursor(slot)}
              onKeyDown={(event) => onKeyDown(event, slot)}
            >
              {rack[slot] && <TileFace tile={rack[slot]} />}
            </button>
          );
        })}
      </div>
      <p class="rack-help muted">Type a letter, or ? for a blank. Delete removes, Enter confirms.</p>
    </fieldset>
  );
}
