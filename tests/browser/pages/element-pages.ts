import { PREMIUMS } from '@/game/rules';
import { SQUARE_COLOURS } from '@/practice/views/art';
import { dataUrlOf, SQUARES_PICTURE, tilesPicture } from './art';
import { CELLS, type Cell, each, faceOf, PITCH, POSITION, RACK, SIDE, SIZE, TILES } from './position';

type Face = Pick<Cell, 'letter' | 'value'>;

export const STYLE = `<style>
  .g { position: relative; display: grid; grid-template: repeat(${SIZE}, ${PITCH}px) / repeat(${SIZE}, ${PITCH}px); width: ${SIDE}px }
  .g > *, td { position: relative; font-size: 9px; text-align: center; outline: 1px solid #ccc }
  .t { position: relative; width: 40px; height: 40px; background: #fc5; font: 24px/40px sans-serif; text-align: center }
  .t i, .t::after { position: absolute; top: 0; right: 1px; font: 9px sans-serif }
  .r { display: flex; gap: 6px; margin-top: 16px }
  .a { position: absolute; top: 2px; left: 2px }
</style>`;

const tile = ({ letter, value }: Face): string => `<div class="t">${letter}<i>${value}</i></div>`;
const placed = (cell: Cell, inside = tile(cell)): string =>
  `<div class="a" style="transform: translate(${cell.x}px, ${cell.y}px)">${inside}</div>`;
const grid = (write: (cell: Cell) => string, layer = ''): string =>
  `<div class="g">${each(CELLS, write)}${layer}</div>`;
const labelled = (label: (cell: Cell) => string, write = tile): string =>
  grid((cell) => `<div>${cell.letter ? write(cell) : cell.label && label(cell)}</div>`);
const rack = (write: (face: Face, index: number) => string = tile): string =>
  `<div class="r">${each(RACK, write)}</div>`;
const nameOf = ({ premium }: Cell): string => PREMIUMS[premium].name;
const factorOf = ({ premium }: Cell): number => PREMIUMS[premium].letter * PREMIUMS[premium].word;
const imageOf = (letter: string): string => dataUrlOf(tilesPicture(letter, '#f6bd45'));
const word = (letters: string): string => `<div class="r">${each([...letters].map(faceOf), tile)}</div>`;

export const TEXT_RACK: string = rack();
export const PLAIN_BOARD: string = labelled(({ label }) => label);
const valueFirst = ({ letter, value }: Face): string =>
  `<div class="t" style="font-size: 9px"><i>${value}</i><span>${letter}</span></div>`;
const oneText = ({ letter, value }: Face): string => `<div class="t" style="font-size: 9px">${value}${letter}</div>`;
const field = (attribute: string, letter: string, label = ''): string =>
  `<input ${attribute}="${letter || label}" style="width: 40px; height: 40px; padding: 0; border: 0; background: ${letter ? '#fc5' : '#dde'}">`;
export const THEIR_RACK: string = word('OONTAID');
/** The board between two racks, of which the player's is further off. */
export const beside = (theirs: string): string =>
  `<style>.r { flex-direction: column }</style><div style="display: flex; gap: 10px"><div style="margin-right: 60px">${rack()}</div>${PLAIN_BOARD}${theirs}</div>`;
const OTHER_GAME =
  grid(
    ({ row, col, label }) => `<div>${row === 5 && col > 3 && col < 7 ? tile(faceOf('JOY'[col - 4])) : label}</div>`,
  ) + word('EEEAAOO');

const headedRow = (row: number): string =>
  `<tr><th>${row + 1}</th>${each(CELLS.slice(row * SIZE, (row + 1) * SIZE), (cell) => `<td>${cell.letter ? `<big>${cell.letter}</big><sub>${cell.value}</sub>` : cell.label}</td>`)}</tr>`;

const svgTile = ({ letter, value }: Face, x: number, y: number): string =>
  `<g transform="translate(${x} ${y})"><rect width="40" height="40" fill="#fc5"/><text x="10" y="30" font-size="24">${letter}</text><text x="28" y="10" font-size="9">${value}</text></g>`;

/** The same position, built in many ways that no reader has a selector for. */
export const ELEMENT_PAGES: Readonly<Record<string, string>> = {
  'a table with headings': `<style>td, th { width: 40px; height: 36px }</style><table>
    <tr><th></th>${each([...'ABCDEFGHIJK'], (letter) => `<th>${letter}</th>`)}</tr>${each(POSITION.board, (_, row) => headedRow(row))}</table>${rack()}`,

  'labels in words, and values as pseudo-elements': `<style>.t::after { content: attr(data-v) }</style>
    ${labelled(
      (cell) => `${nameOf(cell).replace(' ', '<br>')}<br>score`,
      ({ letter, value }) => `<div class="t" data-v="${value}">${letter}</div>`,
    )}
    ${rack(({ letter, value }) => `<div class="t" data-v="${value}">${letter}</div>`)}`,

  'labels split in two, and a blank worth 0': `${labelled(
    (cell) => `<b>${factorOf(cell)}</b><b>${cell.label[1]}</b>`,
    ({ letter, value }) => `<div class="t"><i>${value || 0}</i>${letter}</div>`,
  )}${rack(({ letter, value }) => tile({ letter, value: value || '0' }))}`,

  'the value first, in type of the same size': `${labelled(({ label }) => label, valueFirst)}${rack(valueFirst)}`,

  'the value first, among labels such as 2L': `${labelled((cell) => `<i>${factorOf(cell)}</i><span>${cell.label[1]}</span>`, valueFirst)}${rack(valueFirst)}`,

  'the value first in one text': `${labelled((cell) => factorOf(cell) + cell.label[1], oneText)}${rack(oneText)}`,

  'labels such as L2': `${labelled((cell) => cell.label[1] + factorOf(cell))}${rack()}`,

  'letters and labels as placeholders': `${grid((cell) => field('placeholder', cell.letter && POSITION.board[cell.row][cell.col], cell.label))}${rack(({ letter }) => field('placeholder', letter || '?'))}`,

  'letters as the values of fields': `${grid((cell) => field('value', cell.letter && POSITION.board[cell.row][cell.col], cell.label))}${rack(({ letter }) => field('value', letter || '?'))}`,

  'premiums by oklch colours alone': `${grid((cell) => `<div style="background: oklch(from ${SQUARE_COLOURS[cell.premium]} l c h)">${cell.letter && tile(cell)}</div>`)}${rack()}`,

  'a locked rack nearer the board than the player’s': beside(`<div aria-disabled="true">${THEIR_RACK}</div>`),

  'a greyed rack nearer the board than the player’s': beside(`<div style="filter: grayscale(1)">${THEIR_RACK}</div>`),

  'two racks in one row under the board, with captions': `${PLAIN_BOARD}<div style="display: flex; gap: 40px">
    <div><b>Computer</b><div class="rack">${word('OONTAID')}</div></div><div><b>You</b><div class="rack">${rack()}</div></div></div>`,

  'a rack in two rows of their own': `${PLAIN_BOARD}${word('QUI')}${word('T?RS').replace('class="r"', 'class="r" style="margin: 4px 0"')}`,

  'premiums by colour alone': `${grid((cell) => `<div style="background: ${SQUARE_COLOURS[cell.premium]}">${cell.letter && tile(cell)}</div>`)}${rack()}`,

  'premiums by class alone': `${grid((cell) => `<div class="${nameOf(cell).replace(' ', '-')}">${cell.letter && tile(cell)}</div>`)}${rack()}`,

  'a painted board with no squares': `<div style="position: relative; width: ${SIDE}px; height: ${SIDE}px; background: url(${dataUrlOf(SQUARES_PICTURE)}) 0 0 / 100%">
    ${each(TILES.toReversed(), (cell) => placed(cell))}</div>${rack()}`,

  'tiles and rack in one layer outside the board': `<div style="position: relative; transform: scale(1.2); transform-origin: 0 0">${grid(({ label }) => `<div>${label}</div>`)}
    <div>${each(RACK, (face, slot) => `<div class="a" style="translate: ${(slot + 2) * PITCH}px ${SIDE + 8}px">${tile(face)}</div>`)}${each(TILES, (cell) => placed(cell))}</div></div>`,

  SVG: `<svg width="${SIDE}" height="${SIDE + 70}">
    ${each(CELLS, ({ x, y, label }) => `<rect x="${x}" y="${y}" width="42" height="42" fill="#dde"/><text x="${x + 9}" y="${y + 26}">${label}</text>`)}
    ${each(TILES, (cell) => svgTile(cell, cell.x + 1, cell.y + 1))}${each(RACK, (face, slot) => svgTile(face, 80 + slot * 48, SIDE + 20))}</svg>`,

  'open shadow roots': `<x-game><template shadowrootmode="open">${STYLE}${labelled(
    ({ label }) => label,
    ({ letter, value }) =>
      `<x-tile class="t" style="display: block"><template shadowrootmode="open"><slot></slot><small>${value}</small></template>${letter}</x-tile>`,
  )}${rack()}</template></x-game>`,

  'tiles as images': `${grid(
    (cell) =>
      `<div style="background: ${SQUARE_COLOURS[cell.premium]}">${cell.letter ? `<img width="44" src="${imageOf(POSITION.board[cell.row][cell.col])}">` : cell.label}</div>`,
  )}${rack(({ letter }) => `<img width="50" src="${imageOf(letter || '?')}">`)}`,

  'games that are hidden, off screen, clipped and covered': `
    ${each(['display: none', 'opacity: 0', 'left: -9999px', 'height: 0; overflow: hidden', 'z-index: -1'], (way) => `<div style="position: absolute; ${way}">${OTHER_GAME}</div>`)}
    <div style="background: white">${PLAIN_BOARD}${rack()}</div><div style="position: absolute; top: 20px; z-index: -1">${OTHER_GAME}</div>`,

  'a logo, a face-down rack, buttons and a hidden slot': `${word('WORDS')}<div class="r">${'<div class="t"></div>'.repeat(7)}</div><br>${PLAIN_BOARD}
    <div class="r"><div class="t" hidden>Z</div>${each(RACK, (face, slot) => `<div style="order: ${9 - slot}; background: #888">${tile(face)}</div>`)}
    <div style="width: 40px; background: #888"></div><button style="width: 40px; height: 40px"></button></div>`,

  'a rack down the side, and a dialog of letters': `<div style="display: flex; gap: 20px">${PLAIN_BOARD}<div class="r" style="flex-direction: column">${each(RACK, tile)}</div></div>
    <div style="position: fixed; top: 150px; left: 100px; padding: 40px; background: white">${word('ABCDE')}${word('FGHIJ')}</div>`,

  'letter and value in one text, in rows of tilted buttons': `<style>button { width: 36px; height: 36px; margin: 4px; padding: 0 } .f { rotate: 4deg; background: #fc5 }</style>
    ${each(POSITION.board, (_, row) => `<div style="display: flex">${each(CELLS.slice(row * SIZE, (row + 1) * SIZE), ({ letter, value, label }) => `<button class="${letter && 'f'}">${letter + value || label}</button>`)}</div>`)}
    ${rack(({ letter, value }) => `<button class="f">${letter}${value}</button>`)}`,

  'a rack of large tiles above the board, beside an avatar': `<div class="r" style="zoom: 1.4; margin-bottom: 30px">${each(RACK, tile)}
    <div style="margin-left: 40px; width: 40px; border-radius: 50%; background: teal; text-align: center">M</div></div>${PLAIN_BOARD}`,

  'a rack in two rows, with a blank in another colour': `${PLAIN_BOARD}<ul class="r" style="flex-wrap: wrap; width: 190px; padding: 0; list-style: none">
    ${each(RACK, (face) => `<li>${face.letter ? tile(face) : '<div class="t" style="background: #fe9">?</div>'}</li>`)}</ul>`,

  'text for screen readers, and a score badge over a blank': `<style>.sr { position: absolute; width: 1px; height: 1px; overflow: hidden }</style>
    ${grid(
      (cell) =>
        `<div><span class="sr">${cell.letter ? 'tile' : 'empty'}</span>${cell.letter ? tile(cell) : cell.label}</div>`,
      `<b class="a" style="translate: ${7.5 * PITCH}px ${4.5 * PITCH}px; background: red">9</b><b class="a" style="translate: ${8 * PITCH}px ${4.4 * PITCH}px">9 pts</b>`,
    )}${rack()}`,
};

const olderTile = ({ letter, value }: Face): string =>
  `<span class="tile">${letter}</span><span class="points points-${value || 0}">${value}</span>`;

/** With next to no style, an unsubmitted S that has no points, and so an empty slot. */
export const BARE_OLDER_CLIENT = `<div class="board g">${each(CELLS, (cell) => {
  const unsubmitted = cell.row === 9 && cell.col === 5 ? '<div class="tile"><span class="letter">S</span></div>' : '';
  return `<div class="space_${cell.col}_${cell.row}">${cell.letter ? olderTile(cell) : unsubmitted}</div>`;
})}</div><div class="rack r">${each(RACK, (face, slot) => `<div class="rack_space_${slot}" style="width: 40px; height: 40px">${slot < 6 ? olderTile(face) : ''}</div>`)}</div>`;
