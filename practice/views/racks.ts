import { rulesOf } from '@/game/rule-sets';
import { BLANK, faceValue, RACK_SIZE, type Rules } from '@/game/rules';
import type { MatchController } from '../play/match-controller';
import { drawLetter, newCanvasContext } from './art';
import { make } from './view';

interface RackView {
  readonly element: HTMLElement;
  draw(controller: MatchController): void;
}

const IMAGE_SIDE = 200;

function letterImage(rules: Rules, tile: string): string {
  const context = newCanvasContext(IMAGE_SIDE);
  drawLetter(context, rules, { x: 0, y: 0, width: IMAGE_SIDE, height: IMAGE_SIDE }, tile);
  return context.canvas.toDataURL();
}

/** As in the canvas client: a slot that is not in use keeps its last image, and is only hidden. */
export function imageRack(): RackView {
  const letters = Array.from({ length: RACK_SIZE }, () => make('span'));
  const slots = letters.map((letterElement, slot) =>
    make('a', { id: `wwf-letter_${slot}` }, make('span', { class: 'piece' }, letterElement)),
  );
  return {
    element: make('div', { id: 'wwf-letters', class: 'shelf' }, ...slots),
    draw(controller): void {
      for (const [slot, element] of slots.entries()) {
        const tile = controller.slots[slot];
        element.style.display = tile ? '' : 'none';
        element.style.gridColumn = String(slot + 1);
        element.classList.toggle('raised', slot === controller.selectedSlot);
        if (tile) letters[slot].style.backgroundImage = `url(${letterImage(rulesOf(controller.match), tile)})`;
      }
    },
  };
}

export function textTile(rules: Rules, letter: string, state = ''): HTMLElement {
  const letterElement = make('b', {}, letter.replace(BLANK, '').toUpperCase());
  const value = faceValue(rules, letter) > 0 ? [make('sup', {}, String(faceValue(rules, letter)))] : [];
  return make('div', { class: `piece ${state}` }, letterElement, ...value);
}

export function textRack(className = '', slotClass = (_slot: number): string => ''): RackView {
  const slots = Array.from({ length: RACK_SIZE }, (_, slot) => make('div', { class: slotClass(slot) }));
  return {
    element: make('div', { class: `shelf ${className}` }, ...slots),
    draw(controller): void {
      for (const [slot, element] of slots.entries()) {
        const tile = controller.slots[slot];
        element.classList.toggle('raised', slot === controller.selectedSlot);
        element.replaceChildren(...(tile ? [textTile(rulesOf(controller.match), tile)] : []));
      }
    },
  };
}
