import { IntList } from '../../graph/arrays.js';
import type { Cycles } from '../../graph/cycle-list.js';
import { PANEL_WORDS } from './arena.js';
import type { Peeling } from './peel.js';
import { Tableau } from './tableau.js';

/**
 * A peeled system as a list of additions between nodes: one for each symbol, then each pivot row, then each
 * leftover row. Run forwards, it carries values from the symbols to the leftover rows. Run backwards, it carries
 * a sum of leftover rows to the pivot rows that cancel it.
 */
export class Circuit {
  readonly firstPivot: number;
  readonly firstLeftover: number;
  readonly nodeCount: number;
  /** (target, source) pairs of nodes. */
  private pairs: Int32Array;

  constructor(rows: Cycles, { symbols, pivots, solved, leftovers }: Peeling, variableCount: number) {
    this.firstPivot = symbols.length;
    this.firstLeftover = this.firstPivot + pivots.length;
    this.nodeCount = this.firstLeftover + leftovers.length;
    const nodes = new Int32Array(variableCount);
    for (let i = 0; i < symbols.length; i++) nodes[symbols[i]] = i;
    for (let i = 0; i < solved.length; i++) nodes[solved[i]] = this.firstPivot + i;
    const pairs = new IntList(rows.count);
    for (let node = this.firstPivot; node < this.nodeCount; node++) {
      const row = node < this.firstLeftover ? pivots[node - this.firstPivot] : leftovers[node - this.firstLeftover];
      for (let i = rows.starts[row]; i < rows.starts[row + 1]; i++) {
        if (nodes[rows.edges[i]] === node) continue;
        pairs.push(node);
        pairs.push(nodes[rows.edges[i]]);
      }
    }
    this.pairs = pairs.view();
  }

  /** From now on it runs the other way. */
  turnRound(): void {
    this.pairs.reverse();
  }

  /** Runs on a fingerprint for each node. */
  carryPrints(prints: Int32Array): void {
    const { pairs } = this;
    for (let i = 0; i < pairs.length; i += 2) {
      prints[2 * pairs[i]] ^= prints[2 * pairs[i + 1]];
      prints[2 * pairs[i] + 1] ^= prints[2 * pairs[i + 1] + 1];
    }
  }

  /**
   * Runs on a row of bits for each node, a panel at a time, and returns the rows of the nodes in `wanted`.
   * @param seed Sets the starting bits for the columns of one panel.
   */
  carryBits(columnCount: number, wanted: Int32Array, seed: (values: Int32Array, panel: number) => void): Tableau {
    const tableau = new Tableau(wanted.length, columnCount, this.nodeCount * PANEL_WORDS + this.pairs.length);
    const values = tableau.arena.take(this.nodeCount * PANEL_WORDS);
    const pairs = tableau.arena.take(this.pairs.length);
    pairs.set(this.pairs);
    for (const [place, panel] of tableau.panels.entries()) {
      seed(values.fill(0), place);
      tableau.arena.addPairs(values, pairs, pairs.length / 2);
      for (let row = 0; row < wanted.length; row++) copyRow(values, wanted[row], panel, row);
    }
    return tableau;
  }
}

function copyRow(from: Int32Array, source: number, to: Int32Array, target: number): void {
  for (let i = 0; i < PANEL_WORDS; i++) to[target * PANEL_WORDS + i] = from[source * PANEL_WORDS + i];
}

/** Sets a node's bit in one of a panel's columns. */
export function setBit(values: Int32Array, node: number, column: number): void {
  values[node * PANEL_WORDS + (column >> 5)] |= 1 << (column & 31);
}
