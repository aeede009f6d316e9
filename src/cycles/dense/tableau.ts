import { identity } from '../../graph/arrays.js';
import { Arena, PANEL_BITS, PANEL_WORDS } from './arena.js';

/** Room for the additions that reduce 32 pivot rows against each other. */
const PIVOT_PAIRS = 2 * 32 * 32;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * A dense matrix over GF(2), eliminated 32 columns at a time. Each pivot is the first row that will do, so
 * the pivot rows are exactly the rows that are independent of those above them.
 */
export class Tableau {
  readonly arena: Arena;
  /** Row `r` of a panel is its `PANEL_WORDS` words from `r * PANEL_WORDS`. One row of zeros follows the last. */
  readonly panels: Int32Array[];
  /** For each column, its pivot row, or -1. */
  readonly pivotRows: Int32Array;
  /** The rows that are not pivots, in order. */
  others: Int32Array;
  private readonly sources: Int32Array;
  private readonly pairs: Int32Array;
  // The block in hand, by column: each pivot row's word when reduced, and which pivot rows were added to get it.
  private readonly reduced = new Int32Array(32);
  private readonly recipes = new Int32Array(32);
  private pairCount = 0;

  /** @param spareWords Room to leave in the arena for two more arrays. */
  constructor(
    private readonly rowCount: number,
    readonly columnCount: number,
    spareWords: number,
  ) {
    const panelCount = Math.ceil(columnCount / PANEL_BITS);
    const panelWords = (rowCount + 1) * PANEL_WORDS;
    const pairWords = Math.max(2 * rowCount, PIVOT_PAIRS);
    this.arena = new Arena(panelCount * panelWords + pairWords + spareWords, 5);
    this.panels = Array.from({ length: panelCount }, () => this.arena.take(panelWords));
    this.sources = this.arena.take(32);
    this.pairs = this.arena.take(pairWords);
    this.pivotRows = new Int32Array(32 * this.blockCount).fill(-1);
    this.others = identity(rowCount);
  }

  get blockCount(): number {
    return Math.ceil(this.columnCount / 32);
  }

  /** The bits of a row in the columns from `32 * block`. */
  word(row: number, block: number): number {
    return this.panels[(block / PANEL_WORDS) | 0][row * PANEL_WORDS + (block % PANEL_WORDS)];
  }

  /**
   * Afterwards a pivot row holds its reduced form in the later blocks, and in the free columns of its own.
   * @param withSums Also leave in each other row a bit in the column of each pivot row that it is the sum of.
   * The cleared columns have room for that, at half as much work again.
   */
  eliminate(withSums: boolean, report: () => void): void {
    const { arena, pairs, sources } = this;
    for (let block = 0; block < this.blockCount; block++) {
      const place = (block / PANEL_WORDS) | 0;
      const own = this.panels[place];
      const offset = block % PANEL_WORDS;
      const panels = withSums ? this.panels : this.panels.slice(place);
      const mask = this.findPivots(own, offset);
      if (mask === 0) continue;
      for (const panel of panels) arena.addPairs(panel, pairs, this.pairCount);
      for (let bits = mask; bits !== 0; bits &= bits - 1) {
        // Adding this word to a row clears the row's bit in this column, and leaves the recipe there instead.
        const bit = lowestBit(bits);
        own[sources[bit] * PANEL_WORDS + offset] = this.reduced[bit] ^ this.recipes[bit];
        this.pivotRows[32 * block + bit] = sources[bit];
      }
      const count = this.selectOthers(own, offset, mask);
      for (const panel of panels) arena.addSelected(panel, sources, pairs, count);
      report();
    }
  }

  /**
   * Moves the block's pivot rows from `others` to `sources`, and returns their columns as bits.
   * Lists in `pairs` the additions that reduce them against each other.
   */
  private findPivots(panel: Int32Array, offset: number): number {
    const { others, reduced } = this;
    this.sources.fill(this.rowCount);
    this.pairCount = 0;
    let mask = 0;
    let spared = 0;
    let next = 0;
    for (; next < others.length && mask !== -1; next++) {
      const word = panel[others[next] * PANEL_WORDS + offset];
      let rest = word;
      for (let bits = word & mask; bits !== 0; bits &= bits - 1) rest ^= reduced[lowestBit(bits)];
      if (rest === 0) others[spared++] = others[next];
      else mask |= this.addPivot(others[next], word & mask, rest, mask);
    }
    this.others = others.copyWithin(spared, next).subarray(0, others.length - (next - spared));
    return mask;
  }

  /** @param used The pivots whose sum with the row's word is `rest`. Returns the new pivot's bit. */
  private addPivot(row: number, used: number, rest: number, mask: number): number {
    const { sources, reduced, recipes } = this;
    const bit = lowestBit(rest);
    sources[bit] = row;
    reduced[bit] = rest;
    recipes[bit] = 1 << bit;
    for (let bits = used; bits !== 0; bits &= bits - 1) this.addRow(bit, lowestBit(bits));
    for (let bits = mask; bits !== 0; bits &= bits - 1) {
      const other = lowestBit(bits);
      if (((reduced[other] >> bit) & 1) === 0) continue;
      reduced[other] ^= rest;
      this.addRow(other, bit);
    }
    return 1 << bit;
  }

  private addRow(target: number, source: number): void {
    this.recipes[target] ^= this.recipes[source];
    this.pairs[2 * this.pairCount] = this.sources[target];
    this.pairs[2 * this.pairCount++ + 1] = this.sources[source];
  }

  /** Lists in `pairs` each row that has bits in the pivot columns, with those bits. */
  private selectOthers(panel: Int32Array, offset: number, mask: number): number {
    const { others, pairs } = this;
    let count = 0;
    for (let i = 0; i < others.length; i++) {
      const selector = panel[others[i] * PANEL_WORDS + offset] & mask;
      if (selector === 0) continue;
      pairs[2 * count] = others[i];
      pairs[2 * count++ + 1] = selector;
    }
    return count;
  }
}
