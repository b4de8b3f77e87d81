/** `array` itself if it holds `length` numbers, or else a longer copy. Buffers are kept, so growth soon stops. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.max(length, array.length * 2));
  longer.set(array);
  return longer;
}
