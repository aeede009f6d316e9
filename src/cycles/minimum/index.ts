import { CycleList } from '../../graph/cycle-list.js';
import type { Network } from '../../graph/graph.js';
import { contractChains } from '../reduce/chains.js';
import { settleHeavyEdges } from '../reduce/heavy-edges.js';
import { dropLoopsAndLeaves } from '../reduce/leaves.js';
import type { Reduction } from '../reduce/reduction.js';
import { Rounds } from './rounds.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

/** A basis of the cycle space with the least total weight, in no particular order. Only its edges are filled in. */
export function minimumBasis(network: Network, overrides: Partial<Settings> = {}): CycleList {
  const settings = { ...DEFAULT_SETTINGS, ...overrides };
  const lifts: Reduction['lift'][] = [];
  let core = network;
  const apply = (reduction: Reduction | undefined): boolean => {
    if (reduction !== undefined) lifts.push(reduction.lift);
    core = reduction?.network ?? core;
    return reduction !== undefined;
  };
  const simplify = (): void => {
    apply(dropLoopsAndLeaves(core, settings.leafShare));
    // Contracting an unweighted graph costs it the breadth-first search, so it has to gain more.
    apply(contractChains(core, core.weights === null ? settings.chainShare : settings.chainShare / 4));
  };
  simplify();
  if (network.weights !== null && apply(settleHeavyEdges(core, settings.heavyFactor))) simplify();

  const basis = core.edgeCount === 0 ? new CycleList() : new Rounds(core, settings).solve();
  return lifts.reduceRight((cycles, lift) => lift(cycles), basis);
}
