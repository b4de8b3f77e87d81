import { faceValue, RACK_SIZE } from '@/game/rules';
import type { Session } from '../play/session';
import { drawFace, newCanvasContext } from './art';
import { make } from './view';

export interface RackView {
  readonly element: HTMLElement;
  draw(session: Session): void;
}

const IMAGE_SIDE = 200;

function faceImage(tile: string): string {
  const context = newCanvasContext(IMAGE_SIDE);
  drawFace(context, { x: 0, y: 0, width: IMAGE_SIDE, height: IMAGE_SIDE }, tile);
  return context.canvas.toDataURL();
}

/** As in the canvas client: a slot that is not in use keeps its last image, and is only hidden. */
export function imageRack(): RackView {
  const faces = Array.from({ length: RACK_SIZE }, () => make('span'));
  const slots = faces.map((face, slot) =>
    make('a', { id: `wwf-letter_${slot}` }, make('span', { class: 'piece' }, face)),
  );
  return {
    element: make('div', { id: 'wwf-letters', class: 'shelf' }, ...slots),
    draw(session): void {
      for (const [slot, element] of slots.entries()) {
        const tile = session.slots[slot];
        element.style.display = tile ? '' : 'none';
        element.style.gridColumn = String(slot + 1);
        element.classList.toggle('raised', slot === session.selectedSlot);
        if (tile) faces[slot].style.backgroundImage = `url(${faceImage(tile)})`;
      }
    },
  };
}

export function textTile(letter: string, state = ''): HTMLElement {
  const face = make('b', {}, letter.replace('?', '').toUpperCase());
  const value = faceValue(letter) > 0 ? [make('sup', {}, String(faceValue(letter)))] : [];
  return make('div', { class: `piece ${state}` }, face, ...value);
}

export function textRack(className = '', slotClass = (_slot: number): string => ''): RackView {
  const slots = Array.from({ length: RACK_SIZE }, (_, slot) => make('div', { class: slotClass(slot) }));
  return {
    element: make('div', { class: `shelf ${className}` }, ...slots),
    draw(session): void {
      for (const [slot, element] of slots.entries()) {
        const tile = session.slots[slot];
        element.classList.toggle('raised', slot === session.selectedSlot);
        element.replaceChildren(...(tile ? [textTile(tile)] : []));
      }
    },
  };
}
