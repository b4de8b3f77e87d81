import type { Reading, SeenRack } from '@/game/reading';
import { USUAL_BLANKS } from '@/game/rule-sets/looks';
import { ALPHABET, BLANK } from '@/game/rules';
import type { PrintedValue } from '@/game/which-game';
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

export interface Rack extends Pick<Reading, 'rack' | 'unsureRack' | 'rackChoices'> {
  /** The values that its tiles show as text. */
  readonly printed?: readonly PrintedValue[];
}
export const NO_RACK: Rack = { rack: null, unsureRack: [] };

const MOST_REMEMBERED = (ALPHABET + BLANK).length * 4;

/** Returns undefined where the tiles are no rack, because they are face down or are pictures of something else. */
function toRack(readings: readonly RackTileReading[], isSure: boolean): SeenRack | undefined {
  const shown = readings.filter(({ tile }) => tile !== null);
  const lettered = shown.filter(({ tile }) => tile !== BLANK);
  // More blanks than a set has must be empty slots, and a real blank cannot be told from them.
  const hasLookalikes = shown.length - lettered.length > USUAL_BLANKS;
  const tiles = hasLookalikes ? lettered : shown;
  if (readings.length > 0 && (tiles.length === 0 || (!isSure && tiles.every(({ sure }) => !sure)))) return undefined;
  return {
    rack: tiles.map(({ tile }) => tile).join(''),
    unsureRack: tiles.flatMap(({ sure }, index) => (sure && isSure ? [] : [index])),
  };
}

type TileRequest = () => RequestState<RackTileReading | null>;

/** The images go in one message, since each message costs about as much as reading an image does. */
function requestTiles(sources: readonly ImageSource[], tools: ReaderTools): TileRequest[] {
  // The images are copied now, since an element may show another letter by the time of a second try.
  const copies = Promise.all(sources.map(({ image }) => imageToDataUrl(image)));
  const all = retrying(async () => {
    const dataUrls = await copies;
    const loaded = dataUrls.filter((dataUrl) => dataUrl !== null);
    const readings = loaded.length > 0 ? await tools.readRackTiles(loaded) : [];
    return sources.map(({ fallback }, index) => {
      const dataUrl = dataUrls[index];
      if (dataUrl !== null) return readings[loaded.indexOf(dataUrl)];
      return fallback ? { tile: fallback, sure: false } : null;
    });
  }, tools);
  return sources.map((_, index) => () => {
    const answer = all();
    return answer.state === 'ready' ? { state: 'ready', value: answer.value[index] } : answer;
  });
}

/** Reads the first of the candidates that turns out to be a rack. */
export type RackReader = (candidates: readonly RackCandidate[]) => RequestState<Rack>;

/** Each image is read only once. */
export function createRackReader(tools: ReaderTools): RackReader {
  const remembered = new Map<string, TileRequest>();

  function readSources(sources: readonly RackTileSource[]): ReturnType<TileRequest>[] {
    const keys = sources.map((source) => ('image' in source ? imageKeyOf(source.image) : ''));
    const unread = new Map<string, ImageSource>();
    for (const [index, source] of sources.entries()) {
      if ('image' in source && !remembered.has(keys[index])) unread.set(keys[index], source);
    }
    const requests = requestTiles([...unread.values()], tools);
    for (const [index, key] of [...unread.keys()].entries()) remembered.set(key, requests[index]);
    const answers = sources.map((source, index): ReturnType<TileRequest> => {
      if ('tile' in source) return { state: 'ready', value: source };
      const request = remembered.get(keys[index]) as TileRequest;
      // A map keeps its keys in order, so the first is the one unused for longest.
      remembered.delete(keys[index]);
      remembered.set(keys[index], request);
      return request();
    });
    for (const key of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(key);
    return answers;
  }

  const read: RackReader = (candidates) => {
    const holders: (Element | undefined)[] = [];
    let tied: SeenRack | undefined;
    for (const { sources, isSure, isTiedWithNext, printed = [], holder } of candidates) {
      const tiles: (RackTileReading | null)[] = [];
      for (const answer of readSources(sources)) {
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
      return { state: 'ready', value: printed.length > 0 ? { ...value, printed } : value };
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
