// The picture model's arithmetic, in AssemblyScript. The build compiles it to `public/kernel/kernel.wasm`.
// A matrix is an address and two tables of byte offsets: entry (row, col) lies at address + rows[row] + cols[col].

@inline function offset(table: usize, index: i32): usize {
  return load<u32>(table + (index << 2));
}

@inline function addEight(address: usize, low: v128, high: v128): void {
  v128.store(address, f32x4.add(v128.load(address), low));
  v128.store(address, f32x4.add(v128.load(address, 16), high), 16);
}

/** sum += left * right, in blocks of four rows by eight columns, which fill the vector registers. */
export function multiplyAdd(
  left: usize, leftRows: usize, leftCols: usize,
  right: usize, rightRows: usize, rightCols: usize,
  sum: usize, sumRows: usize, sumCols: usize,
  rowCount: i32, innerCount: i32, colCount: i32,
): void {
  for (let row = 0; row < rowCount; row += 4) {
    const left0 = left + offset(leftRows, row);
    const left1 = left + offset(leftRows, row + 1);
    const left2 = left + offset(leftRows, row + 2);
    const left3 = left + offset(leftRows, row + 3);
    for (let col = 0; col < colCount; col += 8) {
      const strip = right + offset(rightCols, col);
      let low0 = f32x4.splat(0), low1 = low0, low2 = low0, low3 = low0;
      let high0 = low0, high1 = low0, high2 = low0, high3 = low0;
      for (let inner = 0; inner < innerCount; inner++) {
        const along = offset(leftCols, inner);
        const entries = strip + offset(rightRows, inner);
        const low = v128.load(entries), high = v128.load(entries, 16);
        let factor = v128.load32_splat(left0 + along);
        low0 = f32x4.add(low0, f32x4.mul(factor, low));
        high0 = f32x4.add(high0, f32x4.mul(factor, high));
        factor = v128.load32_splat(left1 + along);
        low1 = f32x4.add(low1, f32x4.mul(factor, low));
        high1 = f32x4.add(high1, f32x4.mul(factor, high));
        factor = v128.load32_splat(left2 + along);
        low2 = f32x4.add(low2, f32x4.mul(factor, low));
        high2 = f32x4.add(high2, f32x4.mul(factor, high));
        factor = v128.load32_splat(left3 + along);
        low3 = f32x4.add(low3, f32x4.mul(factor, low));
        high3 = f32x4.add(high3, f32x4.mul(factor, high));
      }
      const target = sum + offset(sumCols, col);
      addEight(target + offset(sumRows, row), low0, high0);
      addEight(target + offset(sumRows, row + 1), low1, high1);
      addEight(target + offset(sumRows, row + 2), low2, high2);
      addEight(target + offset(sumRows, row + 3), low3, high3);
    }
  }
}

/** Zeroes each value whose gate is not positive: the rectifier, and also its gradient. */
export function keepWherePositive(values: usize, gates: usize, byteLength: usize): void {
  for (let at: usize = 0; at < byteLength; at += 16) {
    const isOpen = f32x4.gt(v128.load(gates + at), f32x4.splat(0));
    v128.store(values + at, v128.and(v128.load(values + at), isOpen));
  }
}

/** With weights of at most 127, a sum of 2,000 products this large still fits 32 bits. */
const LARGEST_WHOLE: f32 = 8191;

/** Writes values as 16-bit whole numbers, and returns what one step of those is worth. It goes on to the next multiple of eight. */
export function roundToWhole(values: usize, whole: usize, byteLength: usize): f32 {
  let largest = f32x4.splat(1);
  for (let at: usize = 0; at < byteLength; at += 16) largest = f32x4.pmax(largest, f32x4.abs(v128.load(values + at)));
  const step = max(
    max(f32x4.extract_lane(largest, 0), f32x4.extract_lane(largest, 1)),
    max(f32x4.extract_lane(largest, 2), f32x4.extract_lane(largest, 3)),
  ) / LARGEST_WHOLE;
  // Adding 1.5 times 2 to the 23rd leaves a number's rounded value in its low bits, which is quicker than converting it.
  const factor = f32x4.splat(1 / step), shift = f32x4.splat(12582912);
  for (let at: usize = 0; at < byteLength; at += 32) {
    const low = i32x4.sub(f32x4.add(f32x4.mul(v128.load(values + at), factor), shift), shift);
    const high = i32x4.sub(f32x4.add(f32x4.mul(v128.load(values + at, 16), factor), shift), shift);
    v128.store(whole + (at >> 1), i16x8.narrow_i32x4_s(low, high));
  }
  return step;
}

@inline function storeEight(address: usize, low: v128, high: v128, scale: v128, least: v128): void {
  v128.store(address, f32x4.pmax(least, f32x4.mul(f32x4.convert_i32x4_s(low), scale)));
  v128.store(address, f32x4.pmax(least, f32x4.mul(f32x4.convert_i32x4_s(high), scale)), 16);
}

/**
 * product = max(least, scale * left * weights), in 16-bit whole numbers, of which one instruction multiplies eight.
 * The tables of `left` are those of its 32-bit form, so their offsets are halved. The weights lie in the order of use:
 * by strips of eight columns, then by pairs of rows, then by column.
 */
export function multiplyWhole(
  left: usize, leftRows: usize, leftCols: usize,
  weights: usize, product: usize, productRows: usize,
  rowCount: i32, innerCount: i32, colCount: i32, scale: f32, least: f32,
): void {
  const scales = f32x4.splat(scale), leasts = f32x4.splat(least);
  for (let row = 0; row < rowCount; row += 4) {
    const left0 = left + (offset(leftRows, row) >> 1);
    const left1 = left + (offset(leftRows, row + 1) >> 1);
    const left2 = left + (offset(leftRows, row + 2) >> 1);
    const left3 = left + (offset(leftRows, row + 3) >> 1);
    let entries = weights;
    for (let col = 0; col < colCount; col += 8) {
      let low0 = i32x4.splat(0), low1 = low0, low2 = low0, low3 = low0;
      let high0 = low0, high1 = low0, high2 = low0, high3 = low0;
      for (let inner = 0; inner < innerCount; inner += 2, entries += 32) {
        const along = offset(leftCols, inner) >> 1;
        const low = v128.load(entries), high = v128.load(entries, 16);
        let pair = v128.load32_splat(left0 + along);
        low0 = i32x4.add(low0, i32x4.dot_i16x8_s(pair, low));
        high0 = i32x4.add(high0, i32x4.dot_i16x8_s(pair, high));
        pair = v128.load32_splat(left1 + along);
        low1 = i32x4.add(low1, i32x4.dot_i16x8_s(pair, low));
        high1 = i32x4.add(high1, i32x4.dot_i16x8_s(pair, high));
        pair = v128.load32_splat(left2 + along);
        low2 = i32x4.add(low2, i32x4.dot_i16x8_s(pair, low));
        high2 = i32x4.add(high2, i32x4.dot_i16x8_s(pair, high));
        pair = v128.load32_splat(left3 + along);
        low3 = i32x4.add(low3, i32x4.dot_i16x8_s(pair, low));
        high3 = i32x4.add(high3, i32x4.dot_i16x8_s(pair, high));
      }
      const target = product + (col << 2);
      storeEight(target + offset(productRows, row), low0, high0, scales, leasts);
      storeEight(target + offset(productRows, row + 1), low1, high1, scales, leasts);
      storeEight(target + offset(productRows, row + 2), low2, high2, scales, leasts);
      storeEight(target + offset(productRows, row + 3), low3, high3, scales, leasts);
    }
  }
}
