import { hasOtherValues, type PrintedValue } from '@/game/other-game';
import type { Reading, SeenRack } from '@/game/reading';
import { BLANK, TILE_VALUES } from '@/game/rules';
import type { RackTileReading } from '@/protocol/picture';
import { imageKeyOf, imageToDataUrl } from '../page/images';
import type { ReaderTools } from '../reader';
import { type RequestState, retrying } from '../retrying';

interface ImageSource {
  readonly image: Element;
  /** This is the letter that the markup suggests, for an image that cannot be loaded. */
  readonly fallback?: string;
}

/** A tile whose letter is known from text, or one whose image must be read. */
export type RackTileSource = RackTileReading | ImageSource;

export interface RackCandidate {
  readonly sources: readonly RackTileSource[];
  /** It is sure that these tiles are the player's rack, and not a logo or a toolbar. */
  readonly isSure: boolean;
  /** Nothing tells whether this rack or the next is the player's. */
  readonly isTiedWithNext?: boolean;
  readonly showsValues?: boolean;
  readonly printed?: readonly PrintedValue[];
  /** The element that holds the tiles. */
  readonly holder?: Element;
}

export type Rack = Pick<Reading, 'rack' | 'unsureRack' | 'rackChoices' | 'otherGame'>;
export const NO_RACK: Rack = { rack: null, unsureRack: [] };

const MOST_REMEMBERED = Object.keys(TILE_VALUES).length * 4;
const BLANKS_IN_A_SET = 2;

/** Returns undefined where the tiles are no rack, because they are face down or are pictures of something else. */
function toRack(readings: readonly RackTileReading[], isSure: boolean): SeenRack | undefined {
  const shown = readings.filter(({ tile }) => tile !== null);
  const lettered = shown.filter(({ tile }) => tile !== BLANK);
  // More blanks than a set has must be empty slots, and a real blank cannot be told from them.
  const hasLookalikes = shown.length - lettered.length > BLANKS_IN_A_SET;
  const tiles = hasLookalikes ? lettered : shown;
  if (readings.length > 0 && (tiles.length === 0 || (!isSure && tiles.every(({ sure }) => !sure)))) return undefined;
  return {
    rack: tiles.map(({ tile }) => tile).join(''),
    unsureRack: tiles.flatMap(({ sure }, index) => (sure && isSure ? [] : [index])),
  };
}

function requestTile({ image, fallback }: ImageSource, tools: ReaderTools): () => RequestState<RackTileReading | null> {
  // The image is copied now, since the element may show another letter by the time of a second try.
  const copy = imageToDataUrl(image);
  return retrying(async () => {
    const dataUrl = await copy;
    if (dataUrl) return (await tools.readRackTiles([dataUrl]))[0];
    return fallback ? { tile: fallback, sure: false } : null;
  }, tools);
}

/** Reads the first of the candidates that turns out to be a rack. */
export type RackReader = (candidates: readonly RackCandidate[]) => RequestState<Rack>;

/** Each image is read only once. */
export function createRackReader(tools: ReaderTools): RackReader {
  const remembered = new Map<string, () => RequestState<RackTileReading | null>>();

  const readSource = (source: RackTileSource): RequestState<RackTileReading | null> => {
    if ('tile' in source) return { state: 'ready', value: source };
    const key = imageKeyOf(source.image);
    const answer = remembered.get(key) ?? requestTile(source, tools);
    remembered.delete(key);
    remembered.set(key, answer);
    if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
    return answer();
  };

  const read: RackReader = (candidates) => {
    const holders: (Element | undefined)[] = [];
    let tied: SeenRack | undefined;
    for (const { sources, isSure, isTiedWithNext, printed = [], holder } of candidates) {
      const tiles: (RackTileReading | null)[] = [];
      for (const answer of sources.map(readSource)) {
        if (answer.state !== 'ready') return answer;
        tiles.push(answer.value);
      }
      const rack = tiles.every((tile) => tile !== null) && toRack(tiles, isSure);
      if (!rack) continue;
      holders.push(holder);
      tools.scanner.rackHolders = holders;
      if (isTiedWithNext) {
        tied = rack;
        continue;
      }
      const value = tied ? { ...NO_RACK, rackChoices: [tied, rack] } : rack;
      return { state: 'ready', value: hasOtherValues(printed) ? { ...value, otherGame: 'values' } : value };
    }
    return { state: 'ready', value: tied ?? NO_RACK };
  };

  const settled = new WeakMap<readonly RackCandidate[], RequestState<Rack>>();
  return (candidates) => {
    const answer = settled.get(candidates) ?? read(candidates);
    if (answer.state === 'ready') settled.set(candidates, answer);
    return answer;
  };
}
