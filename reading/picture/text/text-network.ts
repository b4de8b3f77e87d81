import type { NetworkShape } from '../model/network';

/** This stands for the places between two symbols. */
export const GAP = '_';
/** This stands for any punctuation mark or icon. */
export const OTHER_SYMBOL = '#';
const COLON = ':';
/** Capitals are read as small letters. There are 40 symbols, since the kernel needs a multiple of eight. */
export const SYMBOLS = `${GAP} 0123456789abcdefghijklmnopqrstuvwxyz${COLON}${OTHER_SYMBOL}`;

/** A strip is a line of text at a fixed scale. It is stored column by column, so its first part can be run alone. */
export const STRIP_HEIGHT = 20;
export const STRIP_LENGTH = 258;
/** The network names the symbol at every second column of a strip. */
export const STEP_COUNT = (STRIP_LENGTH - 2) / 2;

/** Each answer sees about three symbols, so letters that touch need not be cut apart first. */
export const TEXT_NETWORK: NetworkShape = {
  batchSize: 1,
  patchSize: [STRIP_LENGTH, STRIP_HEIGHT],
  patchChannels: 1,
  layers: [
    { window: [4, 4], stride: [2, 2], channels: 16 },
    { window: [3, 3], stride: [1, 2], padding: [1, 0], channels: 32 },
    { window: [3, 4], padding: [1, 0], channels: 64 },
    { window: [5, 1], padding: [2, 0], channels: 64 },
    { window: [5, 1], padding: [2, 0], channels: 64 },
    { window: [1, 1], channels: SYMBOLS.length },
  ],
};
