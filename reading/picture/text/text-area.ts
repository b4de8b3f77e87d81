import { type TextLine, unitOf } from '@/reading/numbers/text-line';
import { grown, intersection, type Rect, shareInside } from '@/utils/rect';
import { boundsOf, isIgnored, type MaskedPicture } from '../masked-picture';
import { findLines } from './find-lines';
import { confirmDigits, readLine } from './read-line';
import type { InkLine } from './strip';

export interface ReadLine extends TextLine {
  /** This is its confidence at the first reading. */
  readonly confidence: number;
  /** Whether its digits keep that much confidence in every framing. */
  readonly isSure: (least: number) => boolean;
}

/** These are in units. Ink is not found at the very edge of a searched area, so it is this much larger than needed. */
const MARGIN = 0.4;
const LEAST_SIDE = 0.5;

/** A part of the picture near a board. Reading is slow, so its lines are found, and each is read, only when asked for. */
export class TextArea {
  private found: InkLine[] | undefined;
  private readonly readings = new Map<InkLine, ReadLine | undefined>();

  constructor(
    private readonly picture: MaskedPicture,
    private readonly board: Rect,
    private readonly wanted: Rect,
  ) {}

  /** Gives the lines whose boxes pass the test. */
  where(isWanted: (box: Rect) => boolean): InkLine[] {
    this.found ??= this.find();
    return this.found.filter(({ box }) => isWanted(box));
  }

  /** `isExpected` says that text belongs there, so that they are read even on an uneven background. */
  read(lines: readonly InkLine[], isExpected = false): ReadLine[] {
    return lines.flatMap((line) => {
      const isDone = isExpected ? this.readings.get(line) : this.readings.has(line);
      if (!isDone) this.readings.set(line, this.readOne(line, isExpected));
      return this.readings.get(line) ?? [];
    });
  }

  private find(): InkLine[] {
    const { picture } = this;
    const [unit, area] = [unitOf(this.board), intersection(this.wanted, boundsOf(picture))];
    if (Math.min(area.width, area.height) < LEAST_SIDE * unit) return [];
    return findLines(picture.pyramid, grown(area, MARGIN * unit), unit).filter(
      ({ box }) => shareInside(box, area) > 0.5 && !isIgnored(picture, box),
    );
  }

  private readOne(line: InkLine, isExpected: boolean): ReadLine | undefined {
    const { picture } = this;
    const reading = readLine(picture.pyramid, line, isExpected);
    if (!reading) return undefined;
    // A number that reaches the picture's edge, or our own panel, may have lost a digit there.
    const { box } = line;
    const withEnds = { ...box, x: box.x - box.height / 2, width: box.width + box.height };
    const mayBeCut = shareInside(withEnds, boundsOf(picture)) < 0.99 && /^\d+$/.test(reading.text);
    const mayBeCovered = picture.ignore.some((area) => shareInside(withEnds, area) > 0);
    const confidence = mayBeCut || mayBeCovered || box.x < 1 ? 0 : reading.confidence;
    let confirmed: number | undefined;
    const isSure = (least: number): boolean => {
      if (confidence < least) return false;
      confirmed ??= confirmDigits(picture.pyramid, line, reading);
      return confirmed >= least;
    };
    return { text: reading.text, rect: box, size: box.height, confidence, isSure };
  }
}
