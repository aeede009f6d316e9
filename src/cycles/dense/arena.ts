import { CyclesError } from '../../graph/error.js';
import bytes from './kernel.wat';

/** Rows are cut into panels of this many 32-bit words, so that the kernel's tables stay in the cache. */
export const PANEL_WORDS = 32;
export const PANEL_BITS = 32 * PANEL_WORDS;

const TABLE_WORDS = 1024 * PANEL_WORDS;
const PAGE_BYTES = 1 << 16;
const MAX_BYTES = 2 ** 32 - PAGE_BYTES;

/** The functions of kernel.wat. */
interface Kernel {
  addPairs(panel: number, pairs: number, end: number): void;
  tabulate(panel: number, sources: number): void;
  addSelected(panel: number, pairs: number, end: number): void;
}

let compiled: WebAssembly.Module | undefined;

/** WebAssembly memory of a fixed size, handed out as arrays, and the row additions that work on them. */
export class Arena {
  private readonly buffer: ArrayBuffer;
  private readonly kernel: Kernel;
  private used = TABLE_WORDS;

  /** @param words The total length of the arrays that will be taken. */
  constructor(words: number, arrays: number) {
    const size = 4 * (TABLE_WORDS + words + arrays * PANEL_WORDS);
    if (size > MAX_BYTES) {
      const message = "the graph's cycles are so entangled that sorting them out passes the limit of 4 GiB";
      throw new CyclesError('LIMIT', `${message}. Ask about a part of it, or use --kind fundamental`);
    }
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_BYTES) });
    compiled ??= new WebAssembly.Module(bytes);
    this.kernel = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernel;
    this.buffer = memory.buffer;
  }

  /** A new array of zeros, aligned like a row. */
  take(words: number): Int32Array {
    const array = new Int32Array(this.buffer, 4 * this.used, words);
    this.used += Math.ceil(words / PANEL_WORDS) * PANEL_WORDS;
    return array;
  }

  /** For each of `count` (target, source) pairs of rows in turn, adds the source to the target. */
  addPairs(panel: Int32Array, pairs: Int32Array, count: number): void {
    this.kernel.addPairs(panel.byteOffset, pairs.byteOffset, pairs.byteOffset + 8 * count);
  }

  /** For each of `count` (row, selector) pairs, adds to the row those of the 32 `sources` that the selector's bits pick. */
  addSelected(panel: Int32Array, sources: Int32Array, pairs: Int32Array, count: number): void {
    this.kernel.tabulate(panel.byteOffset, sources.byteOffset);
    this.kernel.addSelected(panel.byteOffset, pairs.byteOffset, pairs.byteOffset + 8 * count);
  }
}
