import type { RackTileReading } from '../../game/reading';
import { ALPHABET } from '../../game/rules';
import { imageKeyOf, imageToDataUrl } from '../page/images';
import type { ReaderTools } from '../reader';
import { type Answer, retrying } from '../retrying';

/** A tile whose letter is known from text, or an element whose image shows it. `fallback` serves if that cannot be read. */
export type RackPlace = RackTileReading | { readonly image: Element; readonly fallback?: string };

export interface Rack {
  readonly rack: string;
  readonly unsureRack: readonly number[];
}

const MOST_REMEMBERED = ALPHABET.length * 4;

export function toRack(places: readonly RackTileReading[]): Rack {
  const tiles = places.filter(({ tile }) => tile !== null);
  return {
    rack: tiles.map(({ tile }) => tile).join(''),
    unsureRack: tiles.flatMap(({ sure }, index) => (sure ? [] : [index])),
  };
}

/** Reads the places of a rack, and has each image read only once. Null where an image cannot be got at. */
export function createPlaceReader(
  tools: ReaderTools,
): (places: readonly RackPlace[]) => Answer<RackTileReading[] | null> {
  const remembered = new Map<string, () => Answer<RackTileReading | null>>();

  const readPlace = (place: RackPlace): Answer<RackTileReading | null> => {
    if ('tile' in place) return { state: 'ready', value: place };
    const key = imageKeyOf(place.image);
    const request = async (): Promise<RackTileReading | null> => {
      const dataUrl = await imageToDataUrl(place.image);
      if (dataUrl) return (await tools.readRackTiles([dataUrl]))[0];
      return place.fallback ? { tile: place.fallback, sure: false } : null;
    };
    const answer = remembered.get(key) ?? retrying(request, tools);
    remembered.delete(key);
    remembered.set(key, answer);
    if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
    return answer();
  };

  return (places) => {
    const tiles: (RackTileReading | null)[] = [];
    for (const answer of places.map(readPlace)) {
      if (answer.state !== 'ready') return answer;
      tiles.push(answer.value);
    }
    return { state: 'ready', value: tiles.every((tile) => tile !== null) ? tiles : null };
  };
}
