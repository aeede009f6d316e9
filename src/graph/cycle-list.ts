import { withRoom } from './arrays.js';

/**
 * A normalised cycle: `edges[i]` joins `vertices[i]` to the next, for `i` from `start` up to `end`.
 * An iterator hands out the same object each time, so copy what you keep.
 */
export interface Cycle {
  vertices: Int32Array;
  edges: Int32Array;
  start: number;
  end: number;
  /** In the graph's scaled units. */
  weight: number;
}

/** A cycle as a listing or a caller gives it, which may or may not be in the graph. */
export interface NamedCycle {
  names: string[];
  /** The positions of its edges in the input, where known. They tell parallel edges apart. */
  positions?: number[];
}

/** Many cycles in three flat arrays. Cycle `c` is `edges[starts[c]..starts[c + 1])`, in walking order. */
export interface Cycles {
  readonly count: number;
  readonly edges: Int32Array;
  readonly starts: Int32Array;
  readonly weights: Float64Array;
}

/** Cycles that can be added to. */
export class CycleList implements Cycles {
  count = 0;
  edges: Int32Array;
  starts: Int32Array;
  weights: Float64Array;
  /** How much of `edges` is in use, the cycle being built included. */
  size = 0;

  constructor(cycles = 16, edges = 4 * cycles) {
    this.edges = new Int32Array(edges);
    this.starts = new Int32Array(cycles + 1);
    this.weights = new Float64Array(cycles);
  }

  /** Adds an edge to the cycle being built. */
  push(edge: number): void {
    if (this.size === this.edges.length) this.edges = withRoom(this.edges, this.size + 1);
    this.edges[this.size++] = edge;
  }

  /** Ends the cycle being built. */
  close(weight: number): void {
    if (this.count === this.weights.length) {
      this.weights = withRoom(this.weights, this.count + 1);
      this.starts = withRoom(this.starts, this.weights.length + 1);
    }
    this.weights[this.count++] = weight;
    this.starts[this.count] = this.size;
  }

  /** Adds the cycle `edges[start..end)`. */
  add(edges: Int32Array, start: number, end: number, weight: number): void {
    if (this.size + end - start > this.edges.length) this.edges = withRoom(this.edges, this.size + end - start);
    const own = this.edges;
    let size = this.size;
    for (let i = start; i < end; i++) own[size++] = edges[i];
    this.size = size;
    this.close(weight);
  }

  copy(list: Cycles, cycle: number): void {
    this.add(list.edges, list.starts[cycle], list.starts[cycle + 1], list.weights[cycle]);
  }

  append(list: CycleList): void {
    for (let cycle = 0; cycle < list.count; cycle++) this.copy(list, cycle);
  }

  /** Drops the cycles that `wanted` refuses. It is asked before its cycle moves. */
  retain(wanted: (cycle: number) => boolean): void {
    const { count } = this;
    this.clear();
    for (let cycle = 0; cycle < count; cycle++) if (wanted(cycle)) this.copy(this, cycle);
  }

  clear(): void {
    this.count = 0;
    this.size = 0;
  }
}
