/** The canvas client of 2018 and 2022. */
export const WEB_CLIENT = {
  canvas: 'canvas#wwf-renderer-canvas, #wwf-gameboard canvas',
  rack: '#wwf-letters',
  slot: '[id^="wwf-letter_"]',
  letterBox: 'span > span',
  letterAttribute: 's5-data_letter',
} as const;

/** The element client of 2011 to 2014. Its squares and rack are found by geometry, like those of any other grid. */
export const OLDER_CLIENT = {
  unsubmittedLetter: '.board [class*="space_"] div.tile > span.letter',
} as const;

/** The extension's own elements, which show a board too and must never be taken for the game. */
export const OWN_ELEMENTS = 'words-with-hints-panel, words-with-hints-ghosts';

export const isOurs = (node: Node): boolean => node instanceof Element && node.closest(OWN_ELEMENTS) !== null;
