import { CycleList } from '../../graph/cycle-list.js';
import { sortByValue } from '../../graph/sort.js';
import { isIndependent } from '../span/fingerprint.js';
import { Span } from '../span/span.js';

/** Keeping a cycle whose edges hold no more variables than this makes no class larger. */
const HARMLESS_BULK = 2;

/** The greedy choice of a basis: keeps each candidate, lightest first, that is independent of those kept. */
export class Greedy {
  readonly kept: CycleList;
  readonly rank: number;
  private readonly span: Span;

  constructor(
    variables: Uint8Array,
    private readonly prints: Int32Array,
  ) {
    this.span = new Span(variables, prints);
    this.rank = this.span.classes.variableCount;
    this.kept = new CycleList(this.rank);
  }

  get missing(): number {
    return this.rank - this.kept.count;
  }

  /**
   * Keeps at once the candidates that are harmless and no heavier than `floor`, below which nothing is left to
   * find. Adds the others to `waiting`, unless they are dependent.
   */
  sift(found: CycleList, floor: number, waiting: CycleList): void {
    const { edges, starts, weights } = found;
    for (let cycle = 0; cycle < found.count; cycle++) {
      const start = starts[cycle];
      const end = starts[cycle + 1];
      if (weights[cycle] <= floor && this.span.classes.bulk(edges, start, end) <= HARMLESS_BULK)
        this.keep(found, cycle);
      else if (isIndependent(this.prints, edges, start, end)) waiting.copy(found, cycle);
    }
  }

  /** Offers the candidates up to weight `heaviest`. With those kept, they must span all cycles that light. */
  offer(candidates: CycleList, heaviest: number): void {
    const { weights } = candidates;
    const order = sortByValue(weights.subarray(0, candidates.count));
    for (let from = 0, to = 0; from < order.length && weights[order[from]] <= heaviest; from = to) {
      while (to < order.length && weights[order[to]] === weights[order[from]]) to++;
      this.offerTies(candidates, order, from, to);
    }
  }

  /**
   * Equally heavy candidates may go in any order, and the order decides how large the classes grow. So they go
   * in passes, small first, and the bulk allowed rises only when a pass gains little.
   */
  private offerTies(candidates: CycleList, order: Int32Array, from: number, to: number): void {
    const { edges, starts } = candidates;
    for (let end = to, allowed = HARMLESS_BULK; end > from; ) {
      let waiting = from;
      for (let i = from; i < end; i++) {
        const cycle = order[i];
        const bulk = this.span.classes.bulk(edges, starts[cycle], starts[cycle + 1]);
        if (bulk <= allowed || end - from === 1) this.keep(candidates, cycle);
        else if (isIndependent(this.prints, edges, starts[cycle], starts[cycle + 1])) order[waiting++] = cycle;
      }
      if (8 * (end - waiting) < end - from) allowed += allowed >> 1;
      end = waiting;
    }
  }

  private keep(list: CycleList, cycle: number): void {
    if (this.span.keep(list.edges, list.starts[cycle], list.starts[cycle + 1])) this.kept.copy(list, cycle);
  }
}
