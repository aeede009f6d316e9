import { identity } from '../../graph/arrays.js';
import { CycleList } from '../../graph/cycle-list.js';
import { type Network, withEdges } from '../../graph/graph.js';
import { Rounds } from './rounds.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

/** A basis of the cycle space with the least total weight, in no particular order. */
export function minimumBasis(network: Network, overrides: Partial<Settings> = {}): CycleList {
  const isLoop = (edge: number): boolean => network.ends[2 * edge] === network.ends[2 * edge + 1];
  const all = identity(network.edgeCount);
  const others = all.filter((edge) => !isLoop(edge));
  const settings = { ...DEFAULT_SETTINGS, ...overrides };
  const basis = others.length === 0 ? new CycleList() : new Rounds(withEdges(network, others), settings).solve();
  for (let i = 0; i < basis.size; i++) basis.edges[i] = others[basis.edges[i]];
  for (const loop of all.filter(isLoop)) basis.add(all, loop, loop + 1, 0);
  return basis;
}
