/** RGBA, row by row, as a canvas gives it. It may have transparency. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}
