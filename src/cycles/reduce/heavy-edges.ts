import { adjacencyOf, byFallingDegree } from '../../graph/adjacency.js';
import { CycleList } from '../../graph/cycle-list.js';
import type { Network } from '../../graph/graph.js';
import { sortByValue } from '../../graph/sort.js';
import { Ball } from '../minimum/ball.js';
import { typicalWeight } from '../minimum/prepare.js';
import { dropEdges, type Reduction } from './reduction.js';

/** A search gives up after this many arcs for each edge that it might settle. */
const ARCS_PER_EDGE = 400;

/**
 * An edge heavier than the shortest path between its ends is on exactly one cycle of some minimum basis: the one
 * with that path. Settling it here spares the rounds a limit so high that every search covers the graph.
 * @param network Has no self-loop.
 * @param factor Only edges over this many times the typical weight are tried.
 */
export function settleHeavyEdges(network: Network, factor: number): Reduction | undefined {
  const { weights } = network;
  if (weights === null || network.edgeCount === 0) return undefined;
  const lightestFirst = sortByValue(weights);
  const typical = typicalWeight(weights, lightestFirst, network.vertexCount);
  if (weights[lightestFirst[network.edgeCount - 1]] <= factor * typical) return undefined;

  const ball = new Ball(adjacencyOf(network, 'both', lightestFirst));
  const { offsets, heads, edges } = ball.adjacency;
  const settled = new CycleList();
  const dropped = new Uint8Array(network.edgeCount);
  const searched = new Uint8Array(network.vertexCount);
  for (const root of byFallingDegree(ball.adjacency)) {
    searched[root] = 1;
    let arcs: number[] = [];
    for (let arc = offsets[root + 1] - 1; arc >= offsets[root] && weights[edges[arc]] > factor * typical; arc--) {
      if (searched[heads[arc]] === 0) arcs.push(arc);
    }
    const isOpen = (arc: number, radius: number): boolean => {
      const far = ball.memberOf(heads[arc]);
      if (far < 0) return weights[edges[arc]] > radius;
      if (ball.distances[far] < weights[edges[arc]]) {
        ball.trace(0, far, edges[arc], settled);
        settled.close(0);
        dropped[edges[arc]] = 1;
      }
      return false;
    };
    for (let radius = 4 * typical, whole = true; whole && arcs.length > 0; radius *= 2) {
      whole = ball.grow(root, Math.min(radius, weights[edges[arcs[0]]]), ARCS_PER_EDGE * arcs.length);
      arcs = arcs.filter((arc) => isOpen(arc, radius));
    }
  }
  return settled.count === 0 ? undefined : dropEdges(network, dropped, settled);
}
