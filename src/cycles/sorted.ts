import type { Cycle } from '../graph/cycle.js';
import type { CycleList } from '../graph/cycle-list.js';
import type { Graph } from '../graph/graph.js';
import { normalizeAll, orderOf } from './normalize.js';

/** Normalised cycles in the order of a listing. */
export class SortedCycles implements Iterable<Cycle> {
  constructor(
    private readonly list: Pick<CycleList, 'edges' | 'starts' | 'weights'>,
    private readonly vertices: Int32Array,
    private readonly order: Int32Array,
  ) {}

  get count(): number {
    return this.order.length;
  }

  [Symbol.iterator](): Iterator<Cycle> {
    const { order, vertices } = this;
    const { edges, starts, weights } = this.list;
    const value: Cycle = { vertices, edges, start: 0, end: 0, weight: 0 };
    const step = { done: false as const, value };
    let next = 0;
    return {
      next(): IteratorResult<Cycle> {
        if (next === order.length) return { done: true, value: undefined };
        const cycle = order[next++];
        value.start = starts[cycle];
        value.end = starts[cycle + 1];
        value.weight = weights[cycle];
        return step;
      },
    };
  }
}

/** Takes the list over. */
export function sortCycles(graph: Graph, list: CycleList): SortedCycles {
  const vertices = normalizeAll(graph, graph.directed, list);
  return new SortedCycles(list, vertices, orderOf(graph, list, vertices));
}
