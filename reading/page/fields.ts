import type { Size } from '@/protocol/frame-facts';

export type Field = HTMLInputElement | HTMLTextAreaElement;

const SHOWS_TEXT = ['text', 'search', 'tel', 'button', 'submit', 'textarea'];
const LARGEST_SIDE = 120;

/** Only a field with the shape of a tile is read, and so no password, name or chat. */
export function isTileField(element: Element, { width, height }: Size): element is Field {
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isField && SHOWS_TEXT.includes(element.type) && width < 2 * height && height < LARGEST_SIDE;
}

export const textOfField = ({ value, placeholder }: Field): string => value || placeholder;
