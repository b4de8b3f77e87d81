import { type Square, sameSquare } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, PREMIUMS } from '@/game/rules';
import type { Client } from '../options';
import type { MatchController } from '../play/match-controller';
import { drawSquares, newCanvasContext, squareColour } from './art';
import { textRack, textTile } from './racks';
import { make, rectsOf, type ShownTile, shownTiles, type View } from './view';

type BuildBoard = (controller: MatchController, tiles: readonly ShownTile[]) => HTMLElement;

const OTHER_GAME: readonly ShownTile[] = [...'QUIZ'].map((letter, index) => ({
  row: 5 + index,
  col: 7,
  letter,
  state: 'old',
}));

function mapSquares(
  { match, cursor }: MatchController,
  build: (square: Square, premium: string, isCentre: boolean) => HTMLElement,
): HTMLElement[][] {
  const middle = match.board.length >> 1;
  return match.premiums.map((line, row) =>
    [...line].map((premium, col) => {
      const element = build({ row, col }, premium, row === middle && col === middle);
      if (cursor && sameSquare(cursor, { row, col })) element.classList.add(`aim-${cursor.direction}`);
      return element;
    }),
  );
}

/** Imitates the client of 2011 to 2014, with premiums only in a background image and a blank marked by a class. */
const olderBoard: BuildBoard = (controller, tiles) => {
  const spaces = mapSquares(controller, (square) => {
    const space = make('div', { class: `space_${square.col}_${square.row}` });
    const tile = tiles.find((other) => sameSquare(other, square));
    if (!tile) return space;
    const [letter, value] = [tile.letter.toUpperCase(), faceValue(rulesOf(controller.match), tile.letter)];
    const points = make('span', { class: `points points-${value}` }, String(value));
    if (tile.state !== 'laid') space.append(make('span', { class: `tile piece ${tile.state}` }, letter), points);
    else space.append(make('div', { class: 'tile piece laid' }, make('span', { class: 'letter' }, letter), points));
    return space;
  });
  const background = newCanvasContext(660);
  drawSquares(background, controller.match.premiums, background.canvas.width);
  const board = make('div', { class: 'board squares' }, ...spaces.flat());
  board.style.backgroundImage = `url(${background.canvas.toDataURL()})`;
  return board;
};

function paintedSquare(tag: 'td' | 'div', premium: string, isCentre: boolean, label: string): HTMLElement {
  const square = make(tag, { class: 'spot' }, isCentre ? '+' : label);
  square.style.backgroundColor = squareColour(premium, isCentre);
  return square;
}

const tableBoard: BuildBoard = (controller, tiles) => {
  const cells = mapSquares(controller, (square, premium, isCentre) => {
    const cell = paintedSquare('td', premium, isCentre, PREMIUMS[premium].label);
    const tile = tiles.find((other) => sameSquare(other, square));
    if (tile) cell.replaceChildren(textTile(rulesOf(controller.match), tile.letter, tile.state));
    return cell;
  });
  return make('table', {}, make('tbody', {}, ...cells.map((row) => make('tr', {}, ...row))));
};

/** Tiles lie over the squares and their labels, in the order of the alphabet, placed by transforms. */
const layeredBoard: BuildBoard = (controller, tiles) => {
  const squares = mapSquares(controller, (_, premium, isCentre) => {
    const { letter, word } = PREMIUMS[premium];
    return paintedSquare('div', premium, isCentre, letter > 1 ? `${letter}L` : word > 1 ? `${word}W` : '');
  });
  const pieces = [...tiles]
    .sort((a, b) => a.letter.localeCompare(b.letter))
    .map(({ row, col, letter, state }) => {
      const carrier = make('div', { class: 'carrier' }, textTile(rulesOf(controller.match), letter, state));
      carrier.style.transform = `translate(${col * 100}%, ${row * 100}%)`;
      return carrier;
    });
  return make('div', {}, make('div', { class: 'squares' }, ...squares.flat()), make('div', {}, ...pieces));
};

export function elementView(client: Client): View {
  const build = client === 'older' ? olderBoard : client === 'grid' ? tableBoard : layeredBoard;
  const rack = client === 'older' ? textRack('rack', (slot) => `rack_space_${slot}`) : textRack();
  const field = make('div', { class: 'field' });
  const hiddenGames = ['unlisted', 'unlit'].map((way) => make('div', { class: `field ${way}` }));
  return {
    elements: [...hiddenGames, field, rack.element],
    boardRect: () => field.getBoundingClientRect(),
    slotRects: () => rectsOf(rack.element.children),
    draw(controller): void {
      for (const game of hiddenGames) if (!game.firstChild) game.append(build(controller, OTHER_GAME));
      field.replaceChildren(build(controller, shownTiles(controller)));
      rack.draw(controller);
    },
  };
}
