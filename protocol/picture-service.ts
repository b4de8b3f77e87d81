import type { CanvasUpdate } from './canvas-update';
import type { CaptureRequest, CaptureResult } from './capture';
import type { PictureResult, RackTileReading } from './picture';

/** A picture in a string is a data URL, since messages are JSON. Only a game's last canvas stays in memory. */
export interface PictureService<Bytes = Uint8Array> {
  /** Reads a sample board, unless a real one has been read, so that the browser compiles the reader. */
  warmUp(): Promise<void>;
  readPicture(picture: string | Blob): Promise<PictureResult>;
  /** Resolves to null for changes to any picture but the last. */
  readCanvas(update: CanvasUpdate<Bytes>): Promise<PictureResult | null>;
  readRackTiles(pictures: readonly string[]): Promise<RackTileReading[]>;
  readCapture(picture: string, request: CaptureRequest): Promise<CaptureResult>;
}
