import { IntList } from '../../graph/arrays.js';
import { CycleList, type Cycles } from '../../graph/cycle-list.js';
import { sortByKey, sortByValue } from '../../graph/sort.js';
import type { Progress } from '../progress.js';
import { isIndependent, isLive } from '../span/fingerprint.js';
import { Batch } from './batch.js';
import { Core } from './core.js';

/** The weight of a row that stands for a cycle already kept: it comes before any candidate. */
const KEPT = -1;

export interface DenseSettings {
  denseSurplus: number;
  progress: Progress;
}

/**
 * Greedy choice for graphs whose edge classes would fill in, such as random ones. It stores no classes. Each cycle
 * is an equation in its live edges, and the fingerprints are a random solution of the equations of those kept.
 * So the costly elimination is put off until there are candidates enough to kill most edges at once.
 */
export class DenseSolver {
  /** The live edges of kept cycles. */
  equations = new CycleList();

  constructor(
    private readonly kept: CycleList,
    private readonly prints: Int32Array,
    private readonly settings: DenseSettings,
  ) {
    for (let cycle = 0; cycle < kept.count; cycle++) this.addRow(this.equations, kept, cycle, KEPT);
  }

  /** Settles the lightest of the independent candidates up to weight `heaviest`, and says whether there were any. */
  keepSome(candidates: Cycles, heaviest: number): boolean {
    const order = this.openCandidates(candidates, heaviest);
    if (order.length === 0) return false;
    const rows = this.equations;
    const firstCandidate = rows.count;
    for (let i = 0; i < order.length; i++) this.addRow(rows, candidates, order[i], candidates.weights[order[i]]);

    const dropped = this.chooseBatch(rows, firstCandidate).solve(this.prints, () =>
      this.settings.progress('eliminating'),
    );
    this.equations = new CycleList();
    for (let row = 0; row < dropped.length; row++) {
      if (dropped[row] === 1) continue;
      if (row >= firstCandidate) this.kept.copy(candidates, order[row - firstCandidate]);
      this.addRow(this.equations, rows, row, KEPT);
    }
    return true;
  }

  /** The independent candidates, lightest first; among equals, those with fewest live edges. */
  private openCandidates({ count, edges, starts, weights }: Cycles, heaviest: number): Int32Array {
    const open = new IntList();
    const sizes = new Int32Array(count);
    let largest = 0;
    for (let cycle = 0; cycle < count; cycle++) {
      if (weights[cycle] > heaviest || !isIndependent(this.prints, edges, starts[cycle], starts[cycle + 1])) continue;
      open.push(cycle);
      for (let i = starts[cycle]; i < starts[cycle + 1]; i++) if (isLive(this.prints, edges[i])) sizes[cycle]++;
      largest = Math.max(largest, sizes[cycle]);
    }
    return sortByValue(weights.subarray(0, count), sortByKey(sizes, largest + 1, open.view()));
  }

  private addRow(rows: CycleList, { edges, starts }: Cycles, cycle: number, weight: number): void {
    const before = rows.size;
    for (let i = starts[cycle]; i < starts[cycle + 1]; i++) if (isLive(this.prints, edges[i])) rows.push(edges[i]);
    if (rows.size > before) rows.close(weight);
  }

  /**
   * Takes just enough rows to leave a few more equations than symbols. Fewer would leave every edge live, and
   * more would only enlarge the matrix: once most edges are dead, the other candidates are cheap to settle.
   */
  private chooseBatch(rows: CycleList, firstCandidate: number): Batch {
    const variableCount = this.prints.length / 2;
    const { denseSurplus } = this.settings;
    let surplus = Math.max(0, new Core(rows, variableCount, firstCandidate).surplus) + denseSurplus;
    for (;;) {
      const core = new Core(rows, variableCount, rows.count);
      core.shorten(surplus, firstCandidate + 1);
      const batch = new Batch(rows, core);
      const { length: symbols } = batch.peeling.symbols;
      const shortfall = symbols + (symbols >> 5) - batch.equationCount;
      if (shortfall <= 0 || core.end === rows.count) return batch;
      surplus += 2 * shortfall + denseSurplus;
    }
  }
}
