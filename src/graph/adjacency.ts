import { accumulate, identity } from './arrays.js';
import { type Network, pickWeights } from './graph.js';
import { sortByKey } from './sort.js';

/** The arcs that leave vertex `v` are those from `offsets[v]` up to `offsets[v + 1]`. Self-loops have none. */
export interface Adjacency {
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  /** For each arc, the vertex that it leads to. */
  readonly heads: Int32Array;
  /** For each arc, its edge. */
  readonly edges: Int32Array;
  /** For each arc, the weight of its edge; `null` when all weigh 1. */
  readonly weights: Float64Array | null;
}

export type Direction = 'both' | 'forward' | 'backward';

/** Each vertex's arcs come in the order that `edges` has them, which is all the edges by default. */
export function adjacencyOf(
  network: Network,
  direction: Direction = 'both',
  edges: Int32Array = identity(network.edgeCount),
): Adjacency {
  const { vertexCount, ends } = network;
  const forward = direction !== 'backward';
  const backward = direction !== 'forward';
  const offsets = countArcs(network, edges, forward, backward);
  accumulate(offsets);
  const next = offsets.slice();
  const heads = new Int32Array(offsets[vertexCount]);
  const arcEdges = new Int32Array(heads.length);
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    const source = ends[2 * edge];
    const target = ends[2 * edge + 1];
    if (source === target) continue;
    if (forward) {
      heads[next[source]] = target;
      arcEdges[next[source]++] = edge;
    }
    if (backward) {
      heads[next[target]] = source;
      arcEdges[next[target]++] = edge;
    }
  }
  const weights = network.weights && pickWeights(network.weights, arcEdges);
  return { vertexCount, offsets, heads, edges: arcEdges, weights };
}

function countArcs({ vertexCount, ends }: Network, edges: Int32Array, forward: boolean, backward: boolean): Int32Array {
  const counts = new Int32Array(vertexCount + 1);
  for (let i = 0; i < edges.length; i++) {
    const source = ends[2 * edges[i]];
    const target = ends[2 * edges[i] + 1];
    if (source === target) continue;
    if (forward) counts[source + 1]++;
    if (backward) counts[target + 1]++;
  }
  return counts;
}

/** The vertices from the highest degree to the lowest; by number among equals. */
export function byFallingDegree({ vertexCount, offsets }: Adjacency): Int32Array {
  let highest = 0;
  for (let v = 0; v < vertexCount; v++) highest = Math.max(highest, offsets[v + 1] - offsets[v]);
  const keys = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) keys[v] = highest - (offsets[v + 1] - offsets[v]);
  return sortByKey(keys, highest + 1);
}
