import { ALPHABET } from '@/game/rules';
import { grown, type Rect } from '@/utils/rect';
import { indexOfLargest } from '@/utils/statistics';
import { BlockDigests } from '../block-digests';
import { brightness } from '../colour';
import type { Pyramid } from '../pyramid';
import { HEADS, KINDS, PLAIN, softmax } from './labels';
import { networks } from './load-networks';
import { PATCH_LENGTH, type PatchColours, writePatch } from './patch';
import { BATCH_SIZE, OUTPUT_COUNT } from './square-network';

/** This is the network's answer for one square by itself. The lists are chances, in the order of their labels. */
export interface Prediction extends PatchColours {
  readonly box: Rect;
  readonly kinds: readonly number[];
  readonly values: readonly number[];
  readonly places: readonly number[];
  /** These count only for a box made by `cornerOf`, for which `kinds` and `places` mean nothing. */
  readonly states: readonly number[];
}

/** Each entry shifts and zooms a square's box. An error seldom survives all four. */
const REFRAMINGS = [
  [0, 0, 1],
  [-0.03, -0.02, 0.95],
  [0.03, 0.02, 1.06],
  [0.02, -0.03, 1],
] as const;

/** A patch reaches this share of its box beyond it, in any framing, with the blur of a halved picture. */
const MARGIN = 0.16;
const BLOCK_SIDE = 8;

/** One that still holds is kept as it is, key and all, since new copies at every turn would enlarge the heap. */
interface Remembered {
  readonly key: string;
  readonly hash: number | undefined;
  readonly prediction: Prediction;
}

/** Keeps the last picture's predictions. One is used again only for the very same box with the very same pixels. */
export class PredictionMemory {
  private earlier = new Map<string, Remembered>();
  private current = new Map<string, Remembered>();
  private size = '';
  private digests: BlockDigests | undefined;

  startPicture(pyramid: Pyramid): void {
    this.digests = new BlockDigests(pyramid.level(0), BLOCK_SIDE);
    if (String([pyramid.width, pyramid.height]) !== this.size) this.current.clear();
    this.size = String([pyramid.width, pyramid.height]);
    [this.earlier, this.current] = [this.current, new Map()];
  }

  /** `method` names how `predict` works, and `predict` gets only the boxes that have changed. */
  recall(boxes: readonly Rect[], method: string, predict: (boxes: readonly Rect[]) => Prediction[]): Prediction[] {
    const asked = boxes.map((box) => {
      const key = [method, box.x, box.y, box.width, box.height].join();
      const hash = this.digests?.of(grown(box, MARGIN * Math.max(box.width, box.height) + 1));
      const known = this.current.get(key) ?? this.earlier.get(key);
      return { box, key, hash, kept: known?.hash === hash ? known : undefined };
    });
    const fresh = predict(asked.filter(({ kept }) => !kept).map(({ box }) => box));
    let next = 0;
    return asked.map(({ key, hash, kept = { key, hash, prediction: fresh[next++] } }) => {
      this.current.set(kept.key, kept);
      return kept.prediction;
    });
  }
}

export interface Picture {
  readonly pyramid: Pyramid;
  /** It holds what was worked out from earlier pictures of the same game. */
  readonly memory?: PredictionMemory;
}

/** Makes one prediction from each run of `framings` boxes, by averaging the network's scores. */
function classifyFramings(pyramid: Pyramid, boxes: readonly Rect[], framings: number): Prediction[] {
  const network = networks().squares;
  const { patches, scores } = network;
  const predictions: Prediction[] = [];
  for (let done = 0; done < boxes.length; done += BATCH_SIZE) {
    const batch = boxes.slice(done, done + BATCH_SIZE);
    const colours = batch.map((box, index) => writePatch(pyramid, box, patches, index * PATCH_LENGTH));
    network.run(batch.length / BATCH_SIZE);
    for (let index = 0; index < batch.length; index += framings) {
      const first = index * OUTPUT_COUNT;
      for (let at = first; at < first + OUTPUT_COUNT; at++) {
        for (let other = 1; other < framings; other++) scores[at] += scores[at + other * OUTPUT_COUNT];
        scores[at] /= framings;
      }
      const answer = (head: keyof typeof HEADS): number[] =>
        softmax(scores, first + HEADS[head].start, HEADS[head].length);
      const { face, ink } = colours[index];
      const [kinds, values, places, states] = [answer('kind'), answer('value'), answer('place'), answer('corner')];
      predictions.push({ face, ink, box: batch[index], kinds, values, places, states });
    }
  }
  return predictions;
}

export function classify({ pyramid, memory }: Picture, boxes: readonly Rect[]): Prediction[] {
  const predict = (changed: readonly Rect[]): Prediction[] => classifyFramings(pyramid, changed, 1);
  return memory?.recall(boxes, 'once', predict) ?? predict(boxes);
}

function classifyReframed(pyramid: Pyramid, boxes: readonly Rect[]): Prediction[] {
  const reframed = boxes.flatMap(({ x, y, width, height }) =>
    REFRAMINGS.map(([across, down, zoom]) => ({
      x: x + width * (across + (1 - zoom) / 2),
      y: y + height * (down + (1 - zoom) / 2),
      width: width * zoom,
      height: height * zoom,
    })),
  );
  return classifyFramings(pyramid, reframed, REFRAMINGS.length);
}

/** Takes four times the work of `classify`, so it is for squares that are few or doubtful. */
export function classifyClosely({ pyramid, memory }: Picture, boxes: readonly Rect[]): Prediction[] {
  const predict = (changed: readonly Rect[]): Prediction[] => classifyReframed(pyramid, changed);
  return memory?.recall(boxes, 'closely', predict) ?? predict(boxes);
}

const KIND_INDEXES = Object.fromEntries(KINDS.map((kind, index) => [kind, index]));

export function chanceOf(prediction: Prediction, kind: string): number {
  return prediction.kinds[KIND_INDEXES[kind]];
}

export const isLetter = (prediction: Prediction): boolean => letterChance(prediction) > 0.5;

export const isPlain = (prediction: Prediction): boolean => chanceOf(prediction, PLAIN) > 0.5;

/** The letter that the shape is most like, even where something else is likelier. */
export function likeliestLetter({ kinds }: Prediction): string {
  return ALPHABET[indexOfLargest(kinds.slice(0, ALPHABET.length))];
}

export function hasLightInk({ face, ink }: Prediction): boolean {
  return brightness(ink) > brightness(face);
}

export function letterChance(prediction: Prediction): number {
  let total = 0;
  for (let letter = 0; letter < ALPHABET.length; letter++) total += prediction.kinds[letter];
  return total;
}
