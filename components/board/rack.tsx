import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { parseRack } from '@/game/finder-input';
import type { Reading } from '@/game/reading';
import { BLANK, RACK_SIZE, tileOf } from '@/game/rules';
import { range } from '@/utils/statistics';
import { classes } from '../common/classes';
import { hasModifier } from '../common/keys';
import { LetterPicker } from '../common/letter-picker';
import { TileFace } from '../common/tile';
import { isTouchScreen } from '../common/touch';
import { useBroughtIntoView } from '../common/use-brought-into-view';
import { useFocusRequest } from '../common/use-focus-request';
import { nameOfTile } from '../common/wording';
import { useBack } from '../hooks/use-back';
import { useWorkspace } from '../workspace-context';

interface Props {
  readonly reading: Reading;
  /** The tiles that the play on show uses. A small letter is a blank that stands for that letter. */
  readonly used: string;
  /** Until it is being corrected, the whole rack is one control. */
  readonly isOneControl: boolean;
  onCorrect(tiles: string): void;
}

/** For each slot, the letter that it is used as, if it is used. */
export function usesOfSlots(rack: string, used: string): (string | undefined)[] {
  const left = [...used];
  return [...rack].map((tile) => {
    const index = left.findIndex((letter) => tileOf(letter) === tile);
    return index < 0 ? undefined : left.splice(index, 1)[0].toUpperCase();
  });
}

/** The rack as read. After a click or Enter, its slots can be typed over, or given a letter from the picker. */
export function Rack({ reading, used, isOneControl, onCorrect }: Props): JSX.Element {
  const rack = reading.rack ?? '';
  const { host } = useWorkspace();
  const root = useRef<HTMLFieldSetElement>(null);
  const slots = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  // Tab passes through the rack, and until editing starts, letters are the panel's shortcuts.
  const [isEditing, setEditing] = useState(false);
  // The slots typed in since the cursor was last moved by hand.
  const typedSlots = useRef<number[]>([]);
  const slotCount = Math.max(RACK_SIZE, rack.length);
  const uses = usesOfSlots(rack, used);
  const focusSlot = (index: number): void => (slots.current?.children[index] as HTMLElement | undefined)?.focus();

  const isWhole = isOneControl && !isEditing;
  const focus = useFocusRequest(slots);

  useBroughtIntoView(root, isEditing);
  useBack(host, 'editor', isEditing, () => setEditing(false));

  const startEditing = ({ clientX }: MouseEvent, slot: number): void => {
    typedSlots.current = [];
    setEditing(true);
    const tiles = [...(slots.current?.children ?? [])];
    const pointed = isWhole ? tiles.findLastIndex((tile) => tile.getBoundingClientRect().left <= clientX) : slot;
    // Safari does not focus a button that is pressed.
    focus(`.slot:nth-child(${Math.max(0, pointed) + 1})`);
  };

  const edit = (key: string, slot: number): boolean => {
    const index = Math.min(slot, rack.length);
    const replace = (at: number, tile: string): void => onCorrect(rack.slice(0, at) + tile + rack.slice(at + 1));
    const typed = key.length === 1 ? parseRack(key) : null;
    // Typing moves the cursor on, but Backspace and Space are meant for the tile just typed.
    const last = typedSlots.current.at(-1);
    if (key === ' ' && last !== undefined) replace(last, BLANK);
    else if (typed?.ok && typed.rack.length === 1) {
      replace(index, typed.rack);
      if (index !== last) typedSlots.current.push(index);
      focusSlot(index + 1);
    } else if (key === 'Delete') replace(index, '');
    else if (key === 'Backspace') {
      const erased = typedSlots.current.pop() ?? Math.max(0, Math.min(slot, rack.length - 1));
      replace(erased, '');
      focusSlot(erased);
    } else if (key === 'Enter' || key === 'Escape') {
      if (key === 'Enter') onCorrect(rack);
      focusSlot(isOneControl ? 0 : slot);
      setEditing(false);
    } else return false;
    return true;
  };

  /** Only filling a gap moves on, so that a second tap mends a slip and spoils no other tile. */
  const pick = (tile: string): void => {
    edit(tile, cursor);
    if (cursor < rack.length) focusSlot(cursor);
  };
  /** A rack that is only looked at does not count as corrected. */
  const finish = (): boolean => edit(reading.unsureRack.length > 0 ? 'Enter' : 'Escape', cursor);

  const onKeyDown = (event: KeyboardEvent, slot: number): void => {
    if (hasModifier(event)) return;
    const { key } = event;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      typedSlots.current = [];
      focusSlot(slot + (key === 'ArrowLeft' ? -1 : 1));
    } else if (!isEditing || !edit(key, slot)) return;
    event.preventDefault();
  };

  return (
    <fieldset
      ref={root}
      class={classes('rack', isEditing && 'editing', isWhole && 'whole')}
      aria-label="Your rack"
      data-rack={rack}
      onFocusOut={({ relatedTarget }) => root.current?.contains(relatedTarget as Node | null) || setEditing(false)}
    >
      <div ref={slots} class="slots">
        {range(slotCount).map((slot) => {
          const isUnsure = reading.unsureRack.includes(slot);
          const standsFor = rack[slot] === BLANK ? uses[slot] : undefined;
          const look = classes('slot', isUnsure && 'unsure', uses[slot] && 'used', standsFor && 'blank');
          const face = rack[slot] && <TileFace tile={rack[slot]} letter={standsFor} rules={reading.rules} />;
          if (isWhole && slot > 0)
            return (
              <span key={slot} class={look}>
                {face}
              </span>
            );
          const name = `Tile ${slot + 1}: ${nameOfTile(rack[slot] ?? 'none')}${isUnsure ? ', unsure' : ''}`;
          return (
            <button
              key={slot}
              type="button"
              class={classes(look, isWhole && 'stretched')}
              tabIndex={isWhole || slot === Math.min(cursor, slotCount - 1) ? 0 : -1}
              aria-label={isWhole ? `Your tiles: ${[...rack].map(nameOfTile).join(', ') || 'none'}` : name}
              title="Correct your tiles"
              onFocus={() => setCursor(slot)}
              onClick={(event) => startEditing(event, slot)}
              onKeyDown={(event) => onKeyDown(event, slot)}
            >
              {face}
            </button>
          );
        })}
      </div>
      {isEditing && (
        <div class="rack-editor stack tight">
          <LetterPicker
            label="Letter"
            current={rack[cursor] ?? ''}
            onPick={pick}
            others={[
              { label: 'No tile', run: () => edit('Delete', cursor) },
              { label: 'Blank', isPressed: rack[cursor] === BLANK, run: () => pick(BLANK) },
              { label: reading.unsureRack.length > 0 ? 'All right' : 'Done', run: finish },
            ]}
          />
          {!isTouchScreen() && (
            <p class="muted">Or type a letter, or ? for a blank. Delete removes a tile, and Enter confirms.</p>
          )}
        </div>
      )}
    </fieldset>
  );
}
