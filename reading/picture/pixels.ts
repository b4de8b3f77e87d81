/** RGBA, row by row, as a canvas gives it. It may have transparency. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export function isWellFormed({ width, height, data }: Pixels): boolean {
  return [width, height].every((side) => Number.isInteger(side) && side >= 0) && data.length === 4 * width * height;
}
