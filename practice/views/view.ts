import { type PlacedTile, sameSquare, tilesOn } from '@/game/board';
import type { Rect } from '@/utils/rect';
import type { MatchController } from '../play/match-controller';

/** One way to put the board and the rack on the page. */
export interface View {
  readonly elements: readonly HTMLElement[];
  draw(controller: MatchController): void;
  boardRect(): Rect;
  slotRects(): Rect[];
}

export interface ShownTile extends PlacedTile {
  readonly state: 'old' | 'last' | 'laid';
}

export function shownTiles({ match, lastPlay, laid }: MatchController): ShownTile[] {
  const isLast = (tile: PlacedTile): boolean => lastPlay?.tiles.some((other) => sameSquare(other, tile)) ?? false;
  return [
    ...tilesOn(match.board).map((tile): ShownTile => ({ ...tile, state: isLast(tile) ? 'last' : 'old' })),
    ...laid.map((tile): ShownTile => ({ ...tile, state: 'laid' })),
  ];
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function rectsOf(elements: Iterable<Element>): Rect[] {
  return [...elements].map((element) => element.getBoundingClientRect());
}
