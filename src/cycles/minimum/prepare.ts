// What the rounds start from: adjacency, a spanning forest and the first limit.
import { type Adjacency, adjacencyOf, byFallingDegree } from '../../graph/adjacency.js';
import type { Network } from '../../graph/graph.js';
import { sortByValue } from '../../graph/sort.js';
import { breadthFirstForest, greedyForest } from '../span/forest.js';
import type { Weighing } from './schedule.js';

export interface Prepared {
  adjacency: Adjacency;
  byDegree: Int32Array;
  /** 1 for each edge outside the spanning forest. */
  variables: Uint8Array;
  weighing: Weighing;
}

/** @param network Has at least one edge, and no self-loop. */
export function prepare(network: Network): Prepared {
  const { weights } = network;
  return weights === null || areAlike(weights) ? prepareUnweighted(network) : prepareWeighted(network, weights);
}

function areAlike(weights: Float64Array): boolean {
  for (let edge = 1; edge < weights.length; edge++) if (weights[edge] !== weights[0]) return false;
  return true;
}

function prepareUnweighted(network: Network): Prepared {
  const adjacency = adjacencyOf({ ...network, weights: null });
  const byDegree = byFallingDegree(adjacency);
  const { outside, levels } = breadthFirstForest(adjacency, network.edgeCount, byDegree);
  const step = isBipartite(network, levels) ? 2 : 1;
  const floor = hasParallelEdges(adjacency) ? 2 : 2 + step;
  return { adjacency, byDegree, variables: outside, weighing: { floor, limit: floor + step, step } };
}

function isBipartite({ edgeCount, ends }: Network, levels: Int32Array): boolean {
  for (let edge = 0; edge < edgeCount; edge++) if (levels[ends[2 * edge]] === levels[ends[2 * edge + 1]]) return false;
  return true;
}

function hasParallelEdges({ vertexCount, offsets, heads }: Adjacency): boolean {
  const lastTails = new Int32Array(vertexCount).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (lastTails[heads[arc]] === vertex) return true;
      lastTails[heads[arc]] = vertex;
    }
  }
  return false;
}

function prepareWeighted(network: Network, weights: Float64Array): Prepared {
  const lightestFirst = sortByValue(weights);
  const adjacency = adjacencyOf(network, 'both', lightestFirst);
  const variables = greedyForest(network, lightestFirst);
  const step = weights.every(Number.isInteger) ? 1 : 0;
  const limit = 2 * typicalWeight(weights, lightestFirst, network.vertexCount) + step;
  return { adjacency, byDegree: byFallingDegree(adjacency), variables, weighing: { floor: 0, limit, step } };
}

/** A positive weight that about one edge at each vertex stays under, if there is any positive weight. */
export function typicalWeight(weights: Float64Array, lightestFirst: Int32Array, vertexCount: number): number {
  let place = Math.min(vertexCount, weights.length) >> 1;
  while (place + 1 < weights.length && weights[lightestFirst[place]] === 0) place++;
  return weights[lightestFirst[place]];
}
