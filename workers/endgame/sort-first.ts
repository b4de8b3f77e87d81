/** Up to this many numbers, sorting by insertion is quicker than calling the built-in sort. */
const FEW = 24;

/** Sorts the first `count` numbers, lowest first. */
export function sortFirst(numbers: Int32Array, count: number): void {
  if (count > FEW) {
    numbers.subarray(0, count).sort();
    return;
  }
  for (let next = 1; next < count; next++) {
    const number = numbers[next];
    let place = next;
    for (; place > 0 && numbers[place - 1] > number; place--) numbers[place] = numbers[place - 1];
    numbers[place] = number;
  }
}
