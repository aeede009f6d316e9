import { CycleList } from '../../graph/cycle-list.js';
import { type Network, otherEnd } from '../../graph/graph.js';
import { dropEdges, incidenceOf, type Reduction } from './reduction.js';

/**
 * Drops self-loops, each of which is in every basis, and the trees that hang off the graph, which are on no cycle.
 * @param share Does nothing if there is no self-loop and less than this share of the edges would go.
 */
export function dropLoopsAndLeaves(network: Network, share: number): Reduction | undefined {
  const { degrees, edgeSums, loops } = incidenceOf(network);
  const dropped = new Uint8Array(network.edgeCount);
  const count = stripLeaves(network, degrees, edgeSums, dropped);
  if (loops.length === 0 && count <= share * network.edgeCount) return undefined;
  const settled = new CycleList();
  for (const loop of loops) {
    dropped[loop] = 1;
    settled.push(loop);
    settled.close(0);
  }
  return dropEdges(network, dropped, settled);
}

function stripLeaves(
  { vertexCount, ends }: Network,
  degrees: Int32Array,
  edgeSums: Int32Array,
  dropped: Uint8Array,
): number {
  let count = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let leaf = vertex; degrees[leaf] === 1; count++) {
      const edge = edgeSums[leaf];
      dropped[edge] = 1;
      degrees[leaf] = 0;
      leaf = otherEnd(ends, edge, leaf);
      degrees[leaf]--;
      edgeSums[leaf] ^= edge;
    }
  }
  return count;
}
