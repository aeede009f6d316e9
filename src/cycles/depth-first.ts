import { type Adjacency, adjacencyOf } from '../graph/adjacency.js';
import type { Network } from '../graph/network.js';

/** 1 for each edge that closes a cycle in a depth-first search, and 0 for the edges of its forest. */
export function depthFirstClosingEdges(network: Network): Uint8Array {
  const { vertexCount, offsets, heads, edges }: Adjacency = adjacencyOf(network);
  const closing = new Uint8Array(network.edgeCount).fill(1);
  const seen = new Uint8Array(vertexCount);
  const nextArcs = offsets.slice();
  const stack = new Int32Array(vertexCount);
  for (let root = 0; root < vertexCount; root++) {
    if (seen[root] === 1) continue;
    seen[root] = 1;
    stack[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const vertex = stack[depth];
      const arc = nextArcs[vertex]++;
      if (arc === offsets[vertex + 1]) {
        depth--;
      } else if (seen[heads[arc]] === 0) {
        seen[heads[arc]] = 1;
        closing[edges[arc]] = 0;
        stack[++depth] = heads[arc];
      }
    }
  }
  return closing;
}
