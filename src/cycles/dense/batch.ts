import { IntList } from '../../graph/arrays.js';
import type { Cycles } from '../../graph/cycle-list.js';
import { drawPrint, isLive, PrintTable } from '../span/fingerprint.js';
import { PANEL_BITS } from './arena.js';
import { backSubstitute } from './back-substitute.js';
import { Circuit, setBit } from './circuit.js';
import type { Core } from './core.js';
import { type Dependency, rowsToDrop } from './exchange.js';
import { type Peeling, peel } from './peel.js';
import type { Tableau } from './tableau.js';

/** One core, solved at once: peeled, then eliminated as a dense matrix over the few symbols. */
export class Batch {
  readonly peeling: Peeling;
  /** How many different equations in the symbols the leftover rows give. */
  readonly equationCount: number;
  private readonly circuit: Circuit;
  /** The leftover nodes that go into the matrix. */
  private readonly nodes = new IntList();
  /** Leftover nodes that are plainly dependent: they come down to 0, or repeat an equation and are as heavy as any. */
  private readonly idle = new IntList();
  private readonly heaviest: number;

  /** @param rows Lightest first. */
  constructor(
    private readonly rows: Cycles,
    private readonly core: Core,
  ) {
    this.peeling = peel(rows, core);
    this.circuit = new Circuit(rows, this.peeling, core.counts.length);
    this.heaviest = rows.weights[core.end - 1];
    const { firstPivot, firstLeftover, nodeCount } = this.circuit;
    const prints = new Int32Array(2 * nodeCount);
    for (let node = 0; node < firstPivot; node++) drawPrint(prints, node);
    this.circuit.carryPrints(prints);
    const equations = new PrintTable();
    for (let node = firstLeftover; node < nodeCount; node++) {
      const known = equations.count;
      const isNew = isLive(prints, node) && equations.numberOf(prints[2 * node], prints[2 * node + 1]) === known;
      (isNew || (isLive(prints, node) && this.isLight(node)) ? this.nodes : this.idle).push(node);
    }
    this.equationCount = equations.count;
  }

  /**
   * Returns 1 for each row in play that greedy choice drops. Replaces the fingerprints of the live edges by
   * a random solution of the rows in play.
   */
  solve(prints: Int32Array, report: () => void): Uint8Array {
    const { circuit, peeling } = this;
    const nodes = this.nodes.view();
    const tableau = circuit.carryBits(circuit.firstPivot, nodes, (values, panel) => {
      const first = panel * PANEL_BITS;
      for (let node = first; node < first + PANEL_BITS && node < circuit.firstPivot; node++)
        setBit(values, node, node - first);
    });
    tableau.eliminate(true, report);
    this.drawSolution(tableau, prints);

    const dropped = new Uint8Array(this.core.end);
    const light: Dependency[] = [];
    const judge = (node: number, row: number): void => {
      if (this.isLight(node)) light.push({ node, row });
      else dropped[this.rowOf(node)] = 1;
    };
    for (const node of this.idle.view()) judge(node, -1);
    for (const row of tableau.others) judge(nodes[row], row);
    if (light.length > 0)
      for (const row of rowsToDrop(light, { tableau, nodes }, circuit, peeling, report)) dropped[row] = 1;
    return dropped;
  }

  private rowOf(leftoverNode: number): number {
    return this.peeling.leftovers[leftoverNode - this.circuit.firstLeftover];
  }

  /** Whether some pivot row may be heavier than this leftover one. */
  private isLight(leftoverNode: number): boolean {
    return this.rows.weights[this.rowOf(leftoverNode)] < this.heaviest;
  }

  /** Free variables get their own random values, and the others follow: the symbols, the peeled, then the loose. */
  private drawSolution(tableau: Tableau, prints: Int32Array): void {
    const { symbols, pivots, solved } = this.peeling;
    const { loose, end } = this.core;
    for (let edge = 0; 2 * edge < prints.length; edge++) if (isLive(prints, edge)) drawPrint(prints, edge);
    const symbolPrints = new Int32Array(2 * tableau.pivotRows.length);
    for (const [column, symbol] of symbols.entries()) {
      if (tableau.pivotRows[column] < 0) symbolPrints.set(prints.subarray(2 * symbol, 2 * symbol + 2), 2 * column);
    }
    backSubstitute(tableau, symbolPrints);
    for (let i = 0; i < 2 * symbols.length; i++) prints[2 * symbols[i >> 1] + (i & 1)] = symbolPrints[i];
    for (let i = 0; i < pivots.length; i++) this.balance(pivots[i], solved[i], prints);
    for (let i = loose.length - 2; i >= 0; i -= 2) {
      if (loose.items[i] < end) this.balance(loose.items[i], loose.items[i + 1], prints);
    }
  }

  /** Gives the variable the fingerprint that makes the row add up to 0. */
  private balance(row: number, variable: number, prints: Int32Array): void {
    const { edges: variables, starts } = this.rows;
    let low = 0;
    let high = 0;
    for (let i = starts[row]; i < starts[row + 1]; i++) {
      low ^= prints[2 * variables[i]];
      high ^= prints[2 * variables[i] + 1];
    }
    prints[2 * variable] ^= low;
    prints[2 * variable + 1] ^= high;
  }
}
