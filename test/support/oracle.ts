// Answers straight from the definitions. A set of edges is a bigint with a bit for each position.
import { expect } from 'vitest';

export const maskOf = (positions) => positions.reduce((mask, position) => mask ^ (1n << BigInt(position)), 0n);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const weightsOf = (cycles) => cycles.map((cycle) => cycle.weight).sort((a, b) => a - b);
const weigh = (edges, positions) => sum(positions.map((position) => edges[position][2] ?? 1));

/** Gaussian elimination. */
export class Space {
  rows = [];

  constructor(cycles = []) {
    for (const cycle of cycles) this.add(cycle);
  }

  reduce(cycle) {
    return this.rows.reduce((mask, [pivot, row]) => (mask & pivot ? mask ^ row : mask), maskOf(cycle.edges));
  }

  spans(cycle) {
    return this.reduce(cycle) === 0n;
  }

  add(cycle) {
    const row = this.reduce(cycle);
    if (row !== 0n) this.rows.push([row & -row, row]);
    return row !== 0n;
  }
}

function arcsOf(edges, directed) {
  const arcs = new Map(
    edges.flatMap(([u, v]) => [
      [u, []],
      [v, []],
    ]),
  );
  edges.forEach(([u, v], position) => {
    arcs.get(u).push([v, position]);
    if (!directed) arcs.get(v).push([u, position]);
  });
  return arcs;
}

/** Every simple cycle, by walking every path. */
export function allCycles(edges, directed = false) {
  const arcs = arcsOf(edges, directed);
  const found = new Map();
  const walk = (vertices, used) => {
    for (const [next, position] of arcs.get(vertices.at(-1))) {
      if (used.includes(position)) continue;
      const longer = [...used, position];
      if (next === vertices[0]) found.set(maskOf(longer), { vertices, edges: longer, weight: weigh(edges, longer) });
      else if (next > vertices[0] && !vertices.includes(next)) walk([...vertices, next], longer);
    }
  };
  for (const start of arcs.keys()) walk([start], []);
  return [...found.values()];
}

export function greedyBasis(cycles) {
  const space = new Space();
  return cycles.toSorted((a, b) => a.weight - b.weight).filter((cycle) => space.add(cycle));
}

/** Horton's textbook algorithm, for graphs too large to have all their cycles listed. */
export function hortonBasis(edges) {
  const arcs = arcsOf(edges, false);
  const candidates = [...arcs.keys()].flatMap((root) => {
    const paths = new Map([[root, { edges: [], weight: 0 }]]);
    for (const queue = [root]; queue.length > 0; ) {
      const vertex = queue.shift();
      for (const [next, position] of arcs.get(vertex)) {
        const weight = paths.get(vertex).weight + (edges[position][2] ?? 1);
        if (weight >= (paths.get(next)?.weight ?? Infinity)) continue;
        paths.set(next, { edges: [...paths.get(vertex).edges, position], weight });
        queue.push(next);
      }
    }
    return edges.flatMap(([u, v], position) => {
      if (!paths.has(u)) return [];
      const walk = [...paths.get(u).edges, position, ...paths.get(v).edges];
      return new Set(walk).size === walk.length ? [{ edges: walk, weight: weigh(edges, walk) }] : [];
    });
  });
  return greedyBasis(candidates);
}

/** Why the cycle is not a normalised simple cycle of these numbered edges, if it is not. */
export function faultOf(edges, { vertices, edges: positions, weight }, directed = false) {
  const { length } = vertices;
  if (length === 0 || positions.length !== length) return 'needs one edge for each vertex';
  if (new Set(vertices).size < length || new Set(positions).size < length) return 'not simple';
  if (vertices.some((v) => v < vertices[0]) || (!directed && vertices[1] > vertices.at(-1))) return 'not normalised';
  const joins = (position, i) => {
    const [[u, v], from, to] = [edges[position], vertices[i], vertices[(i + 1) % length]];
    return (u === from && v === to) || (!directed && u === to && v === from);
  };
  if (!positions.every(joins)) return 'not a walk';
  return Math.abs(weight - weigh(edges, positions)) > 1e-12 * weight ? 'wrong weight' : undefined;
}

/** All minimum bases have the same weights, so real, independent cycles with the oracle's weights are one. */
export function expectMinimumBasis(edges, cycles, oracle = greedyBasis(allCycles(edges))) {
  const seen = {
    edges,
    faults: cycles.flatMap((cycle) => faultOf(edges, cycle) ?? []),
    rank: new Space(cycles).rows.length,
    weights: cycles.map((cycle) => cycle.weight),
  };
  expect(seen).toEqual({ edges, faults: [], rank: oracle.length, weights: weightsOf(oracle) });
}
