// Moves the engine's thresholds so that small graphs take each of its fast paths.
import { describe, expect, test } from 'vitest';
import { minimumBasis } from '../../src/cycles/minimum/index.js';
import { CandidateSearch } from '../../src/cycles/minimum/search.js';
import { ChunkSearch, chunkCount } from '../../src/cycles/minimum/wave.js';
import { SortedCycles } from '../../src/cycles/normalize.js';
import { Adapter } from '../../src/library/adapter.js';
import { dice, grid, randomEdges, range, smallGraph, WEIGHINGS } from '../support/graphs.js';
import { allCycles, expectMinimumBasis, greedyBasis, hortonBasis } from '../support/oracle.js';

const PLAIN = { leafShare: 1, chainShare: 4, heavyFactor: Infinity, largeSearch: Infinity, spareClassWork: Infinity };
const DENSE = { classWorkPerEdge: 0, spareClassWork: -1 };
const PATHS = {
  'no reduction': {},
  'stripping leaves': { leafShare: 0 },
  'contracting chains': { chainShare: 0 },
  'settling heavy edges': { heavyFactor: 0 },
  'searching past the limit, and in waves': { largeSearch: 0 },
  'too many candidates': { spareCandidates: -1e9 },
  'the dense solver': DENSE,
  'the dense solver, a row at a time': { ...DENSE, denseSurplus: 1 },
  'changing between classes and the dense solver': { classWorkPerEdge: 1, spareClassWork: 3, denseSurplus: 2 },
  everything: { leafShare: 0, chainShare: 0, heavyFactor: 0, largeSearch: 0, spareCandidates: 2, ...DENSE },
};

function basisOf(edges, settings) {
  const adapter = new Adapter(edges, { multigraph: true });
  return adapter.exportAll(new SortedCycles(adapter.graph, minimumBasis(adapter.graph, { ...PLAIN, ...settings })));
}

describe.each(Object.entries(WEIGHINGS))('%s', (_, weigh) => {
  const small = range(200).map((seed) => smallGraph(seed, weigh));
  const larger = range(8).map((seed) => {
    const roll = dice(seed);
    const streets = () => grid(12, 12, seed === 1).flatMap((edge) => (roll(10) < 7 ? [[...edge, ...weigh(roll)]] : []));
    return seed % 2 === 0 ? randomEdges(70, 80 + roll(150), roll, weigh) : streets();
  });
  const cases = [
    ...small.map((edges) => [edges, greedyBasis(allCycles(edges))]),
    ...larger.map((edges) => [edges, hortonBasis(edges)]),
  ];

  test.each(Object.entries(PATHS))('%s gives a minimum basis', (_, settings) => {
    for (const [edges, oracle] of cases) expectMinimumBasis(edges, basisOf(edges, settings), oracle);
  });
});

test.each(['unweighted', 'distinct weights'])('with several panels of columns, %s, both eliminations agree', (name) => {
  const edges = randomEdges(1200, 4200, dice(3), WEIGHINGS[name]);
  expectMinimumBasis(edges, basisOf(edges, { ...DENSE, denseSurplus: 3000 }), basisOf(edges, {}));
});

test('the answer is the same however the searches are shared', () => {
  const edges = randomEdges(800, 1800, dice(1), WEIGHINGS['tied weights']);
  const roll = dice(2);
  let members;
  let waves = 0;
  const share = (wave, own) => {
    const { ball, prints } = own.search;
    members ??= [own, ...range(3).map(() => new ChunkSearch(new CandidateSearch(ball.adjacency, prints)))];
    waves++;
    return range(chunkCount(wave)).map((chunk) => members[roll(4)].harvest(wave, chunk));
  };
  expect(basisOf(edges, { largeSearch: 10, team: { share } })).toEqual(basisOf(edges, { largeSearch: 10 }));
  expect(waves).toBeGreaterThan(5);
});
