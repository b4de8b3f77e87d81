/** The blocks of a picture that differ from an earlier one of the same size. */
export interface ChangedBlocks {
  /** Each block's index, counted row by row. */
  readonly indexes: readonly number[];
  /** Their RGBA bytes in that order, in base 64. */
  readonly pixels: string;
}

/** A canvas's new picture: whole, or as its changes since the one sent before. */
export type CanvasUpdate = { readonly id: string } & (
  | { readonly picture: string }
  | { readonly earlierId: string; readonly changes: ChangedBlocks }
);
