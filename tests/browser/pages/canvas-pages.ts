import { dataUrlOf, SQUARES_PICTURE, TILES_PICTURE, tilesPicture } from './art';
import { TEXT_RACK } from './element-pages';
import { each, POSITION, SIDE, TILES } from './position';

const [SQUARES, LETTERS] = [SQUARES_PICTURE, TILES_PICTURE].map(dataUrlOf);
const RACK_TILES = [...POSITION.rack];
const faceUrl = (tile: string): string => dataUrlOf(tilesPicture(tile));

/** Draws each canvas's pictures, and gives it a `repaint` method. */
export const PAINTER = `<script>
  async function paint(canvas) {
    const images = canvas.dataset.pictures.split(' ').map((src) => Object.assign(new Image(), { src }));
    await Promise.all(images.map((image) => image.decode()));
    canvas.repaint = () => images.forEach((image) => canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height));
    canvas.repaint();
  }
  addEventListener('DOMContentLoaded', () => document.querySelectorAll('canvas[data-pictures]').forEach(paint));
</script>`;

function canvas(pictures: readonly string[], style = '', pixels = SIDE, id = ''): string {
  return `<canvas id="${id}" width="${pixels}" height="${pixels}" data-pictures="${pictures.join(' ')}" style="display: block; width: ${SIDE}px; ${style}"></canvas>`;
}

export const BOARD_CANVAS: string = canvas([SQUARES, LETTERS]);
const KNOWN_CANVAS = `<div id="wwf-gameboard">${canvas([SQUARES, LETTERS], '', 2 * SIDE, 'wwf-renderer-canvas')}</div>`;
const SLOT_STYLE =
  '<style>#wwf-letters { display: flex } #wwf-letters span { display: block; width: 56px; height: 56px; background: #fc5 0 0 / 100% }</style>';

export const RACK_FILES: Readonly<Record<string, Buffer>> = Object.fromEntries(
  RACK_TILES.map((tile, slot) => [`/faces/${slot}.png`, tilesPicture(tile)]),
);

export const CANVAS_PAGES: Readonly<Record<string, string>> = {
  'slots that a style sheet fills, reorders and hides': `${SLOT_STYLE}${KNOWN_CANVAS}
    <style>${each([...RACK_TILES, 'Z'], (tile, slot) => `#wwf-letters #wwf-letter_${slot} span span { background-image: url(${faceUrl(tile)}) } #wwf-letter_${slot} { order: ${-slot} }`)} #wwf-letter_7 { visibility: hidden }</style>
    <div id="wwf-letters">${each([...RACK_TILES, 'Z'], (_, slot) => `<a id="wwf-letter_${slot}"><span><span></span></span></a>`)}</div>`,

  'slots whose content floats': `${SLOT_STYLE}<style>#wwf-letters { display: block !important } a > span { float: left }</style>${KNOWN_CANVAS}<div id="wwf-letters">
    ${each(RACK_TILES, (tile, slot) => `<a id="wwf-letter_${slot}"><span><span style="background-image: url(${faceUrl(tile)})"></span></span></a>`)}</div>`,

  'slots whose images are files': `${SLOT_STYLE}${KNOWN_CANVAS}<div id="wwf-letters">
    ${each(RACK_TILES, (_, slot) => `<a id="wwf-letter_${slot}"><span><span style="background-image: url(/faces/${slot}.png)"></span></span></a>`)}</div>`,

  'a sharp canvas with a border, and a rack of img elements': `${canvas([SQUARES, LETTERS], 'border: 9px solid navy; padding: 7px', 3 * SIDE)}
    <p>${each(RACK_TILES, (_, slot) => `<img width="56" style="background: #fc5; margin: 2px" src="/faces/${slot}.png">`)}</p>`,

  'stacked canvases, and a rack from a sprite sheet': `<div style="position: relative">${canvas([LETTERS], 'position: absolute; z-index: 1')}${canvas([SQUARES])}</div>
    <style>.s { width: 50px; height: 50px; background: #fc5 url(${faceUrl(POSITION.rack)}) 0 0 / 350px }</style>
    <div class="r">${each(RACK_TILES, (_, slot) => `<div class="s" style="background-position: ${-50 * slot}px 0"></div>`)}</div>`,

  'a larger canvas behind, and a preview beside': `${canvas([faceUrl('A')], 'position: fixed; z-index: -1; left: 0; top: 0; width: 800px')}
    <div style="display: flex; gap: 30px">${BOARD_CANVAS}${canvas([SQUARES], 'width: 200px; height: 200px')}</div>${TEXT_RACK}`,

  'a rack in a canvas of its own': `<div style="background: #16294d; width: ${SIDE}px; padding-bottom: 10px">${BOARD_CANVAS}
    <canvas width="700" height="100" style="width: 420px; margin: 14px 32px 0" data-pictures="${dataUrlOf(tilesPicture(POSITION.rack, '#f6bd45'))}"></canvas></div>`,

  'tiles as elements over a canvas of squares': `<div style="position: relative; width: ${SIDE}px">${canvas([SQUARES])}
    ${each(TILES, ({ x, y, letter, value }) => `<div class="t" style="position: absolute; left: ${x + 2}px; top: ${y + 2}px">${letter}<i>${value}</i></div>`)}</div>${TEXT_RACK}`,

  'a canvas that comes late, and is drawn later still': `<main></main><template>${BOARD_CANVAS}${TEXT_RACK}</template><script>
    setTimeout(() => document.querySelector('main').append(document.querySelector('template').content), 500);
    setTimeout(() => paint(document.querySelector('canvas')), 2500);</script>`,
};
