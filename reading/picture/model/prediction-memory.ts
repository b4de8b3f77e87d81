import { grown, type Rect } from '@/utils/rect';
import { BlockDigests } from '../block-digests';
import type { Pyramid } from '../pyramid';
import type { Prediction } from './classify';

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
