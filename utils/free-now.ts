/** Frees an array's memory at once, where the garbage collector might take minutes. The array is empty afterwards. */
export function freeNow({ buffer }: ArrayBufferView): void {
  // Node 20 has no `transfer`, and leaves it to the collector.
  (buffer as ArrayBuffer).transfer?.(0);
}
