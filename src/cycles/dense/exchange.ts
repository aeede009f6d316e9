import { IntList } from '../../graph/arrays.js';
import { drawPrint, isLive } from '../span/fingerprint.js';
import { PANEL_BITS } from './arena.js';
import { type Circuit, setBit } from './circuit.js';
import type { Peeling } from './peel.js';
import { lowestBit, type Tableau } from './tableau.js';

/** The leftover rows' equations in the symbols, eliminated with their sums, and the node that each row came from. */
export interface Eliminated {
  tableau: Tableau;
  nodes: Int32Array;
}

/** A leftover row that turned out dependent. */
export interface Dependency {
  node: number;
  /** Its row in the tableau, or -1 if it came down to 0 without it. */
  row: number;
}

/**
 * Peeling takes its pivots with no regard to weight, so a row that it leaves dependent may be lighter than some
 * of those that it depends on. Greedy choice drops the heaviest instead. This writes out which rows each
 * dependency has and eliminates again, heaviest row first: the pivots of that are the rows to drop.
 * It turns the circuit round.
 */
export function rowsToDrop(
  dependencies: readonly Dependency[],
  { tableau, nodes }: Eliminated,
  circuit: Circuit,
  { pivots, leftovers }: Peeling,
  report: () => void,
): Int32Array {
  const forEachLeftover = ({ node, row }: Dependency, visit: (node: number) => void): void => {
    visit(node);
    for (let block = 0; row >= 0 && block < tableau.blockCount; block++) {
      for (let bits = tableau.word(row, block); bits !== 0; bits &= bits - 1) {
        visit(nodes[tableau.pivotRows[32 * block + lowestBit(bits)]]);
      }
    }
  };
  const rowOf = (node: number): number =>
    node < circuit.firstLeftover ? pivots[node - circuit.firstPivot] : leftovers[node - circuit.firstLeftover];

  // A pass with fingerprints finds the rows that are in any dependency. The rest need no room in the matrix.
  circuit.turnRound();
  const prints = new Int32Array(2 * circuit.nodeCount);
  const own = new Int32Array(2 * dependencies.length);
  for (const [i, dependency] of dependencies.entries()) {
    drawPrint(own, i);
    forEachLeftover(dependency, (node) => {
      prints[2 * node] ^= own[2 * i];
      prints[2 * node + 1] ^= own[2 * i + 1];
    });
  }
  circuit.carryPrints(prints);
  const involved = new IntList();
  for (let node = circuit.firstPivot; node < circuit.nodeCount; node++) if (isLive(prints, node)) involved.push(node);
  const heaviestFirst = involved.view().sort((a, b) => rowOf(b) - rowOf(a));

  const memberships = circuit.carryBits(dependencies.length, heaviestFirst, (values, panel) => {
    for (const [column, dependency] of dependencies.slice(panel * PANEL_BITS, (panel + 1) * PANEL_BITS).entries()) {
      forEachLeftover(dependency, (node) => setBit(values, node, column));
    }
  });
  memberships.eliminate(false, report);
  return memberships.pivotRows.subarray(0, dependencies.length).map((row) => rowOf(heaviestFirst[row]));
}
