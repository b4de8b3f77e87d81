import type { CaptureRequest, CaptureResult } from './capture';
import type { PictureResult, RackTileReading } from './picture';

/** Pictures arrive as data URLs, since extension messages are JSON. None is kept. */
export interface PictureService {
  readPicture(picture: string): Promise<PictureResult>;
  readRackTiles(pictures: readonly string[]): Promise<RackTileReading[]>;
  readCapture(picture: string, request: CaptureRequest): Promise<CaptureResult>;
}
