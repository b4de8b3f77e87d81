/** The blocks of a picture that differ from an earlier one of the same size. */
export interface ChangedBlocks<Bytes = string> {
  /** Each block's index, counted row by row. */
  readonly indexes: readonly number[];
  /** Their RGBA bytes in that order. In a message they are in base 64. */
  readonly pixels: Bytes;
}

/** A canvas's new picture: whole, or as its changes since the one sent before. */
export type CanvasUpdate<Bytes = string> = { readonly id: string } & (
  | { readonly picture: string }
  | { readonly earlierId: string; readonly changes: ChangedBlocks<Bytes> }
);
