import type { Adjacency } from '../../graph/adjacency.js';
import type { CycleList } from '../../graph/cycle-list.js';
import { Heap } from '../../graph/heap.js';

/** The slot of a vertex that is out of the graph. Slots below `base` are left from earlier searches. */
const REMOVED = 2 ** 30 - 1;

/** Told of an edge outside the tree, between the members `near` and `far`, and of the walk that it closes. */
export interface ClosingListener {
  closes(near: number, far: number, edge: number, weight: number): void;
}

/**
 * A shortest-path tree around a root, out to a bounded distance. Its members are numbered from 0, the root,
 * in order of distance. Growing one costs its own size, however large the graph is.
 */
export class Ball {
  size = 0;
  /** How many arcs all searches have looked at. */
  work = 0;
  // By member.
  readonly vertices: Int32Array;
  readonly parents: Int32Array;
  readonly parentEdges: Int32Array;
  readonly distances: Float64Array;
  /** By vertex: `base` plus its number as a member. */
  private readonly slots: Int32Array;
  private base = 1;
  // The arcs that wait in the heap, and the members that they leave.
  private readonly heap = new Heap();
  private readonly waitingArcs: Int32Array;
  private readonly waitingTails: Int32Array;

  /** @param adjacency If it is weighted, each vertex's arcs must come lightest first. */
  constructor(readonly adjacency: Adjacency) {
    const { vertexCount, weights } = adjacency;
    this.vertices = new Int32Array(vertexCount);
    this.parents = new Int32Array(vertexCount);
    this.parentEdges = new Int32Array(vertexCount);
    this.distances = new Float64Array(vertexCount);
    this.slots = new Int32Array(vertexCount);
    this.waitingArcs = new Int32Array(weights?.length ?? 0);
    this.waitingTails = new Int32Array(weights?.length ?? 0);
  }

  /** Takes a vertex out of the graph until `restore`. */
  remove(vertex: number): void {
    this.slots[vertex] = REMOVED;
  }

  isRemoved(vertex: number): boolean {
    return this.slots[vertex] === REMOVED;
  }

  restore(): void {
    this.slots.fill(0);
  }

  /** The vertex's number as a member, or -1. */
  memberOf(vertex: number): number {
    const slot = this.slots[vertex];
    return slot >= this.base && slot !== REMOVED ? slot - this.base : -1;
  }

  /** Reports every walk lighter than `limit` that goes from the root down the tree, over one edge, and back up. */
  explore(root: number, limit: number, listener: ClosingListener): void {
    const { weights } = this.adjacency;
    if (weights === null) {
      this.exploreByLevels(root, limit, listener);
    } else {
      this.grow(root, limit / 2, weights.length);
      this.findClosings(limit, weights, listener);
    }
  }

  /** Dijkstra's search of the vertices nearer than `radius`. Says whether it got them all within `mostArcs`. */
  grow(root: number, radius: number, mostArcs: number): boolean {
    const { offsets, heads, edges } = this.adjacency;
    const weights = this.adjacency.weights as Float64Array;
    const { slots, heap, waitingArcs, waitingTails, vertices, distances } = this;
    const base = this.start(root);
    let waiting = 0;
    heap.size = 0;
    for (let member = 0; member < this.size; member++) {
      const distance = distances[member];
      const last = offsets[vertices[member] + 1];
      for (let arc = offsets[vertices[member]]; arc < last && distance + weights[arc] < radius; arc++) {
        if (slots[heads[arc]] >= base) continue;
        if (waiting === mostArcs) return false;
        waitingArcs[waiting] = arc;
        waitingTails[waiting] = member;
        heap.push(distance + weights[arc], waiting++);
      }
      while (heap.size > 0) {
        const nearest = heap.smallestKey;
        const entry = heap.pop();
        const arc = waitingArcs[entry];
        if (slots[heads[arc]] >= base) continue;
        this.add(heads[arc], waitingTails[entry], edges[arc], nearest);
        break;
      }
    }
    this.work += 4 * waiting + 1;
    return true;
  }

  /** Adds to `list` the edges of the cycle that `edge` closes, from where the two tree paths part. */
  trace(near: number, far: number, edge: number, list: CycleList): void {
    const { parents, parentEdges } = this;
    const first = list.size;
    let fork = near;
    for (let other = far; fork !== other; ) {
      if (fork > other) fork = parents[fork];
      else other = parents[other];
    }
    for (let member = near; member !== fork; member = parents[member]) list.push(parentEdges[member]);
    for (let i = first, j = list.size - 1; i < j; i++, j--) {
      const swapped = list.edges[i];
      list.edges[i] = list.edges[j];
      list.edges[j] = swapped;
    }
    list.push(edge);
    for (let member = far; member !== fork; member = parents[member]) list.push(parentEdges[member]);
  }

  /** Each closing edge is seen from its nearer end, where it can weigh no more than `limit` less twice the distance. */
  private findClosings(limit: number, weights: Float64Array, listener: ClosingListener): void {
    const { offsets, heads, edges } = this.adjacency;
    const { slots, vertices, distances, parentEdges, base, size } = this;
    let scanned = 0;
    for (let near = 0; near < size; near++) {
      const distance = distances[near];
      const last = offsets[vertices[near] + 1];
      for (let arc = offsets[vertices[near]]; arc < last && 2 * distance + weights[arc] < limit; arc++) {
        scanned++;
        const far = slots[heads[arc]] - base;
        if (far <= near || far >= size || parentEdges[far] === edges[arc]) continue;
        const weight = distance + distances[far] + weights[arc];
        if (weight < limit) listener.closes(near, far, edges[arc], weight);
      }
    }
    this.work += scanned;
  }

  /** Where all edges weigh 1, one breadth-first pass both grows the tree and meets the closing edges. */
  private exploreByLevels(root: number, limit: number, listener: ClosingListener): void {
    const { offsets, heads, edges } = this.adjacency;
    const { slots, vertices, distances } = this;
    const base = this.start(root);
    for (let near = 0; near < this.size && 2 * distances[near] + 1 < limit; near++) {
      const distance = distances[near];
      const growing = 2 * distance + 2 < limit;
      const first = offsets[vertices[near]];
      const last = offsets[vertices[near] + 1];
      this.work += last - first;
      for (let arc = first; arc < last; arc++) {
        const slot = slots[heads[arc]];
        if (slot < base) {
          if (growing) this.add(heads[arc], near, edges[arc], distance + 1);
        } else if (slot > base + near && slot !== REMOVED) {
          listener.closes(near, slot - base, edges[arc], distance + distances[slot - base] + 1);
        }
      }
    }
  }

  /** Empties the ball by moving `base` past its members, and returns the new `base`. */
  private start(root: number): number {
    this.base += this.size;
    this.size = 0;
    if (this.base + this.slots.length >= REMOVED) {
      for (let vertex = 0; vertex < this.slots.length; vertex++) if (!this.isRemoved(vertex)) this.slots[vertex] = 0;
      this.base = 1;
    }
    this.add(root, -1, -1, 0);
    return this.base;
  }

  private add(vertex: number, parent: number, edge: number, distance: number): void {
    const member = this.size++;
    this.slots[vertex] = this.base + member;
    this.vertices[member] = vertex;
    this.parents[member] = parent;
    this.parentEdges[member] = edge;
    this.distances[member] = distance;
  }
}
