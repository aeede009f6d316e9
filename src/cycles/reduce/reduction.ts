import type { CycleList } from '../../graph/cycle-list.js';
import { type Network, withEdges } from '../../graph/graph.js';

/** A smaller network, and the way from its minimum basis to one of the network that it came from. */
export interface Reduction {
  network: Network;
  /** May change the list that it is given. The weights of the result mean nothing. */
  lift(basis: CycleList): CycleList;
}

/** Drops the edges marked 1. `settled` holds the cycles of the basis that use them. */
export function dropEdges(network: Network, dropped: Uint8Array, settled: CycleList): Reduction {
  const kept = unmarked(dropped);
  return {
    network: withEdges(network, kept),
    lift(basis) {
      const { edges, size } = basis;
      for (let i = 0; i < size; i++) edges[i] = kept[edges[i]];
      basis.append(settled);
      return basis;
    },
  };
}

function unmarked(marks: Uint8Array): Int32Array {
  const items = new Int32Array(marks.length);
  let count = 0;
  for (let item = 0; item < marks.length; item++) if (marks[item] === 0) items[count++] = item;
  return items.subarray(0, count);
}

/** Enough to follow paths through vertices of degree 1 and 2, without adjacency lists. Self-loops do not count. */
export interface Incidence {
  degrees: Int32Array;
  /** The XOR of the edges at each vertex: its only edge, or the sum that gives either of two from the other. */
  edgeSums: Int32Array;
  loops: number[];
}

export function incidenceOf({ vertexCount, edgeCount, ends }: Network): Incidence {
  const incidence: Incidence = {
    degrees: new Int32Array(vertexCount),
    edgeSums: new Int32Array(vertexCount),
    loops: [],
  };
  const { degrees, edgeSums } = incidence;
  for (let edge = 0; edge < edgeCount; edge++) {
    const source = ends[2 * edge];
    const target = ends[2 * edge + 1];
    if (source === target) {
      incidence.loops.push(edge);
      continue;
    }
    degrees[source]++;
    degrees[target]++;
    edgeSums[source] ^= edge;
    edgeSums[target] ^= edge;
  }
  return incidence;
}
