import { colourDistance } from '../colour';
import { isReadable, type MaskedPicture } from '../masked-picture';
import { classify, isPlain, type Prediction, PredictionMemory } from '../model/classify';
import type { Extent } from './extent';
import { findBoard } from './find-board';
import { hasContent, labelOf } from './square-cache';

/** This many labels that have not changed by one pixel show that the grid has not moved. */
const LEAST_SAME_LABELS = 10;
const SAME_COLOUR = 20;

/** Follows one game from picture to picture, so that its grid is kept and only changed squares are classified. */
export class BoardMemory {
  readonly predictions = new PredictionMemory();
  private last: Extract<Extent, { kind: 'whole' }> | undefined;

  findBoard(picture: MaskedPicture): Extent {
    this.predictions.startPicture(picture.pyramid);
    const extent = this.keptBoard(picture) ?? findBoard(picture);
    this.last = extent.kind === 'whole' ? extent : undefined;
    return extent;
  }

  /** Anything but tiles that came or went, such as a dialog, calls for a fresh search with all its checks. */
  private keptBoard(picture: MaskedPicture): Extent | undefined {
    const { last } = this;
    const boxes = last?.predictions.map(({ box }) => box) ?? [];
    if (!last || !boxes.every((box) => isReadable(picture, box))) return undefined;
    const predictions = classify(picture, boxes);
    const isSame = (prediction: Prediction, index: number): boolean => prediction === last.predictions[index];
    const same = predictions.filter(isSame);
    const plainFaces = same.filter(isPlain).map(({ face }) => face);
    const isSquare = (prediction: Prediction): boolean =>
      hasContent(prediction) ||
      (isPlain(prediction) && plainFaces.some((face) => colourDistance(face, prediction.face) < SAME_COLOUR));
    const holds =
      same.filter(labelOf).length >= LEAST_SAME_LABELS &&
      predictions.every((one, index) => isSame(one, index) || isSquare(one));
    return holds ? { ...last, predictions } : undefined;
  }
}
