// The picture model's arithmetic, in AssemblyScript. The trainer compiles it into the model file.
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
