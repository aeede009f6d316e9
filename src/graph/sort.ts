// Stable sorts of positions. Each takes an order to refine, so that keys can be applied from last to first.
import { accumulate, identity } from './arrays.js';

/** Below this many items, counting 16-bit digits costs more than comparing. */
const RADIX_FROM = 3000;

/** Sorts `order` by `keys[position]`, which are whole numbers below `range`, in linear time. */
export function sortByKey(keys: Int32Array, range: number, order: Int32Array = identity(keys.length)): Int32Array {
  const next = countKeys(keys, range, order);
  accumulate(next);
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[next[keys[order[i]]]++] = order[i];
  return sorted;
}

function countKeys(keys: Int32Array, range: number, order: Int32Array): Int32Array {
  const counts = new Int32Array(range + 1);
  for (let i = 0; i < order.length; i++) counts[keys[order[i]] + 1]++;
  return counts;
}

/** Sorts `order` by `values[position]`, which are not negative. */
export function sortByValue(values: Float64Array, order: Int32Array = identity(values.length)): Int32Array {
  if (isSorted(values, order)) return order;
  const range = wholeRange(values);
  if (range <= 4 * values.length + 1024) return sortByKey(new Int32Array(values), range, order);
  if (order.length < RADIX_FROM) return order.slice().sort((a, b) => values[a] - values[b]);

  // The bits of a non-negative double sort as the number does. Digits that never differ are skipped.
  const bits = new DataView(values.buffer, values.byteOffset, values.byteLength);
  const digits = new Int32Array(values.length);
  let sorted = order;
  for (let byte = 0; byte < 8; byte += 2) {
    if (readDigits(bits, byte, digits)) sorted = sortByKey(digits, 1 << 16, sorted);
  }
  return sorted;
}

function isSorted(values: Float64Array, order: Int32Array): boolean {
  for (let i = 1; i < order.length; i++) if (values[order[i - 1]] > values[order[i]]) return false;
  return true;
}

/** One more than the largest value, or infinity unless all are whole. */
function wholeRange(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== Math.floor(values[i])) return Infinity;
    if (values[i] > largest) largest = values[i];
  }
  return largest + 1;
}

function readDigits(bits: DataView, byte: number, digits: Int32Array): boolean {
  let differences = 0;
  for (let i = 0; i < digits.length; i++) {
    digits[i] = bits.getUint16(8 * i + byte, true);
    differences |= digits[i] ^ digits[0];
  }
  return differences !== 0;
}

/** Sorts `order[from..to)` in place, stably. It is quick on short and on already sorted ranges. */
export function sortRange(
  order: Int32Array,
  from: number,
  to: number,
  compare: (a: number, b: number) => number,
): void {
  for (let i = from + 1, moves = 0; i < to; i++) {
    const item = order[i];
    let place = i;
    for (; place > from && compare(order[place - 1], item) > 0; place--) order[place] = order[place - 1];
    order[place] = item;
    moves += i - place;
    if (moves > 64 + 2 * (i - from)) {
      order.set(Array.from(order.subarray(from, to)).sort(compare), from);
      return;
    }
  }
}
