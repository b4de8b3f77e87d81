/**
 * Entry (row, col) lies at `rows[row] + cols[col]` bytes into `values`. With such tables a convolution, its gradients
 * and a transposition are all one matrix product, and nothing is copied.
 */
export interface Matrix {
  readonly values: Float32Array;
  readonly rows: Int32Array;
  readonly cols: Int32Array;
}

interface Kernel {
  multiplyAdd(...addressesAndCounts: number[]): void;
  keepWherePositive(values: number, gates: number, byteLength: number): void;
  roundToWhole(values: number, whole: number, byteLength: number): number;
  multiplyWhole(...addressesCountsAndLimits: number[]): void;
}

const PAGE_BYTES = 65_536;
const ALIGNMENT = 64;

/** A fixed block of WebAssembly memory, and the vector arithmetic that works in it. */
export class MatrixMemory {
  private readonly buffer: ArrayBuffer;
  private readonly kernel: Kernel;
  private used = 0;

  constructor(kernel: WebAssembly.Module, megabytes: number) {
    const memory = new WebAssembly.Memory({ initial: (megabytes << 20) / PAGE_BYTES });
    const instance = new WebAssembly.Instance(kernel, { env: { memory } });
    this.buffer = memory.buffer;
    this.kernel = instance.exports as unknown as Kernel;
  }

  floats(length: number): Float32Array {
    const values = new Float32Array(this.buffer, this.used, length);
    this.used += ALIGNMENT * Math.ceil(values.byteLength / ALIGNMENT);
    return values;
  }

  wholeNumbers(length: number): Int16Array {
    return new Int16Array(this.buffer, this.floats(Math.ceil(length / 2)).byteOffset, length);
  }

  /** A table of byte offsets, from a function that counts in entries. */
  offsets(length: number, entryAt: (index: number) => number): Int32Array {
    const table = new Int32Array(this.buffer, this.floats(length).byteOffset, length);
    for (let index = 0; index < length; index++) table[index] = entryAt(index) * Float32Array.BYTES_PER_ELEMENT;
    return table;
  }

  matrix(rowCount: number, colCount: number): Matrix {
    return {
      values: this.floats(rowCount * colCount),
      rows: this.offsets(rowCount, (row) => row * colCount),
      cols: this.offsets(colCount, (col) => col),
    };
  }

  /** Rows of `sum` must come in fours. Columns of `sum` and `right` must come in runs of eight neighbours. */
  multiplyAdd(sum: Matrix, left: Matrix, right: Matrix): void {
    const addresses = [left, right, sum].flatMap(({ values, rows, cols }) => [
      values.byteOffset,
      rows.byteOffset,
      cols.byteOffset,
    ]);
    this.kernel.multiplyAdd(...addresses, sum.rows.length, left.cols.length, sum.cols.length);
  }

  /** Returns what one step of the whole numbers is worth. */
  roundToWhole(values: Float32Array, whole: Int16Array): number {
    return this.kernel.roundToWhole(values.byteOffset, whole.byteOffset, values.byteLength);
  }

  /** `whole` holds the values of `left`, whose columns must come in pairs of neighbours. No result is below `least`. */
  multiplyWhole(
    product: Matrix,
    left: Matrix,
    whole: Int16Array,
    weights: Int16Array,
    scale: number,
    least: number,
  ): void {
    const addresses = [whole, left.rows, left.cols, weights, product.values, product.rows].map(
      ({ byteOffset }) => byteOffset,
    );
    this.kernel.multiplyWhole(...addresses, product.rows.length, left.cols.length, product.cols.length, scale, least);
  }

  keepWherePositive(values: Float32Array, gates: Float32Array): void {
    this.kernel.keepWherePositive(values.byteOffset, gates.byteOffset, values.byteLength);
  }
}
