import { minimumBasis } from '../cycles/minimum/index.js';
import { Adapter } from './adapter.js';
import type { CycleOf, GraphInput, GraphOptions, VertexOf } from './types.js';

/**
 * A minimum cycle basis: edges − vertices + components independent cycles of least total weight, sorted by weight,
 * length and vertices. Chemists call it the smallest set of smallest rings. The cost follows the size of the
 * cycles, and is close to linear on meshes, maps and molecules.
 *
 * @example
 * minimumCycleBasis([['a', 'b', 2], ['b', 'c', 1], ['c', 'a', 4]]);
 * // [{ vertices: ['a', 'b', 'c'], edges: [0, 1, 2], weight: 7 }]
 */
export function minimumCycleBasis<const G extends GraphInput>(graph: G, options: GraphOptions<G> = {}): CycleOf<G>[] {
  const adapter = new Adapter(graph, options);
  return adapter.exportAll(minimumBasis(adapter.graph));
}

/**
 * The vertices of each cycle of a minimum cycle basis.
 *
 * @example
 * findCycles([[6, 2], [2, 1], [1, 4], [4, 6]]); // [[1, 2, 6, 4]]
 */
export function findCycles<const G extends GraphInput>(graph: G, options: GraphOptions<G> = {}): VertexOf<G>[][] {
  return minimumCycleBasis(graph, options).map((cycle) => cycle.vertices);
}
