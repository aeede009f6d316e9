// The one form of each cycle, and the one order of a list of them.
import type { Cycle, CycleList } from '../graph/cycle-list.js';
import { type Graph, type Network, otherEnd } from '../graph/graph.js';
import { sortByKey, sortByValue, sortRange } from '../graph/sort.js';

/** The vertex from which the undirected closed walk `edges[start..end)` sets out. */
export function firstVertex({ ends }: Network, edges: Int32Array, start: number, end: number): number {
  const source = ends[2 * edges[start]];
  const last = edges[end - 1];
  return source === ends[2 * last] || source === ends[2 * last + 1] ? source : ends[2 * edges[start] + 1];
}

function reverse(items: Int32Array, start: number, end: number): void {
  for (let i = start, j = end - 1; i < j; i++, j--) {
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

function rotate(items: Int32Array, start: number, middle: number, end: number): void {
  reverse(items, start, middle);
  reverse(items, middle, end);
  reverse(items, start, end);
}

/**
 * Takes a cycle's edges in walking order, and turns them in place so that the smallest vertex comes first
 * and, unless the graph is directed, the second is smaller than the last. Fills in the vertices and the weight.
 */
export function normalize(graph: Graph, cycle: Cycle): void {
  const { ends, weights } = graph;
  const { vertices, edges, start, end } = cycle;
  let smallest = start;
  for (let i = start, vertex = firstVertex(graph, edges, start, end); i < end; i++) {
    vertices[i] = vertex;
    if (vertex < vertices[smallest]) smallest = i;
    vertex = otherEnd(ends, edges[i], vertex);
  }
  if (smallest !== start) {
    rotate(vertices, start, smallest, end);
    rotate(edges, start, smallest, end);
  }
  // Edges are numbered by their ends, so this compares the two neighbours, or else two parallel edges.
  if (!graph.directed && edges[start] > edges[end - 1]) {
    reverse(vertices, start + 1, end);
    reverse(edges, start, end);
  }
  let weight = weights === null ? end - start : 0;
  if (weights !== null) for (let i = start; i < end; i++) weight += weights[edges[i]];
  cycle.weight = weight;
}

/** The cycles of a list, normalised and sorted by weight, then length, then vertices. It takes the list over. */
export class SortedCycles implements Iterable<Cycle> {
  private readonly vertices: Int32Array;
  private readonly order: Int32Array;

  constructor(
    graph: Graph,
    private readonly list: CycleList,
  ) {
    this.vertices = new Int32Array(list.size);
    const { firsts, lengths } = this.normalizeAll(graph);
    let order = sortByValue(lengths, sortByKey(firsts, graph.vertexCount));
    if (graph.weights !== null) order = sortByValue(list.weights.subarray(0, list.count), order);
    this.order = order;
    this.breakTies(firsts, lengths);
  }

  private normalizeAll(graph: Graph): { firsts: Int32Array; lengths: Float64Array } {
    const { count, edges, starts, weights } = this.list;
    const keys = { firsts: new Int32Array(count), lengths: new Float64Array(count) };
    const cycle: Cycle = { vertices: this.vertices, edges, start: 0, end: 0, weight: 0 };
    for (let c = 0; c < count; c++) {
      cycle.start = starts[c];
      cycle.end = starts[c + 1];
      normalize(graph, cycle);
      weights[c] = cycle.weight;
      keys.firsts[c] = cycle.vertices[cycle.start];
      keys.lengths[c] = cycle.end - cycle.start;
    }
    return keys;
  }

  /** Sorts each run of cycles with the same weight, length and first vertex. */
  private breakTies(firsts: Int32Array, lengths: Float64Array): void {
    const { order, vertices } = this;
    const { edges, starts, weights } = this.list;
    const compare = (a: number, b: number): number => {
      const end = starts[a + 1];
      const shift = starts[b] - starts[a];
      for (let i = starts[a] + 1; i < end; i++) {
        if (vertices[i] !== vertices[i + shift]) return vertices[i] - vertices[i + shift];
      }
      for (let i = starts[a]; i < end; i++) if (edges[i] !== edges[i + shift]) return edges[i] - edges[i + shift];
      return 0;
    };
    for (let from = 0, to = 1; to <= order.length; to++) {
      const a = order[from];
      const b = to < order.length ? order[to] : -1;
      if (b >= 0 && firsts[a] === firsts[b] && lengths[a] === lengths[b] && weights[a] === weights[b]) continue;
      if (to - from > 1) sortRange(order, from, to, compare);
      from = to;
    }
  }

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
