import { DirectedGraph, MultiGraph, UndirectedGraph } from 'graphology';
import { expect, test, vi } from 'vitest';
import {
  CyclesError,
  findCycles,
  minimumCycleBasis,
  normalizeCycle,
  parseGraph,
  printPaths,
  toDot,
} from '../../src/index.js';

const triangle = [
  [0, 1],
  [1, 2],
  [2, 0],
];

test('an array gets its own vertices back, and positions for edges', () => {
  expect(
    findCycles([
      [6, 2],
      [2, 1],
      [1, 4],
      [4, 6],
    ]),
  ).toEqual([[1, 2, 6, 4]]);
  expect(
    minimumCycleBasis([
      ['__proto__', '10', 2],
      ['10', 9],
      [9, '__proto__', 0.5],
    ]),
  ).toEqual([{ vertices: [9, '10', '__proto__'], edges: [1, 0, 2], weight: 3.5 }]);
});

test("weights follow graphology's convention, and the graph is left as it was", () => {
  const graph = new UndirectedGraph();
  graph.mergeEdgeWithKey('ab', 'a', 'b', { weight: 2, length: 10 });
  graph.mergeEdgeWithKey('bc', 'b', 'c', { weight: 3 });
  graph.mergeEdgeWithKey('ca', 'c', 'a', { length: 20 });
  const before = structuredClone(graph.export());
  const byName = (edge, { length }, source) => (source === 'a' ? length : edge.length);
  const weights = [undefined, 'length', null, byName].map(
    (getEdgeWeight) => minimumCycleBasis(graph, { getEdgeWeight })[0].weight,
  );
  expect(weights).toEqual([6, 31, 3, 14]);
  expect(minimumCycleBasis(graph)[0].edges).toEqual(['ab', 'bc', 'ca']);
  expect(graph.export()).toEqual(before);
});

test('repeated edges count in a multigraph, and merge otherwise', () => {
  const [multi, simple] = [new MultiGraph(), new DirectedGraph()];
  for (const graph of [multi, simple]) for (const pair of ['ab', 'ba']) graph.mergeEdge(...pair);
  expect([findCycles(multi), findCycles(multi, { multigraph: false })]).toEqual([[['a', 'b']], []]);
  expect([findCycles(simple), findCycles(simple, { multigraph: true })]).toEqual([[], [['a', 'b']]]);
});

test('normalizeCycle turns a copy', () => {
  expect(normalizeCycle(Object.freeze([6, 2, 1, 4]))).toEqual([1, 2, 6, 4]);
  expect(normalizeCycle([6, 2, 1, 4], { directed: true })).toEqual([1, 4, 6, 2]);
  expect([['C10', 'C9', 'C2'], [2, 1], []].map((cycle) => normalizeCycle(cycle))).toEqual([
    ['C2', 'C9', 'C10'],
    [1, 2],
    [],
  ]);
});

test('printPaths logs the title, the count and a cycle a line', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  printPaths([[0, 1, 2], { vertices: ['a-b', 'c\x1b', '#'] }], 'rings');
  expect(log.mock.calls.flat()).toEqual(['rings: 2', '0-1-2-', '"a-b"-"c\\u001b"-"#"-']);
  log.mockRestore();
});

test('parseGraph keeps weights, labels, positions and direction', () => {
  const graph = parseGraph('digraph { a [label=A, pos="1,2"]; b -> a [weight=0.1]; a -> b [label=x] }');
  expect(graph.export()).toMatchObject({
    options: { type: 'directed', multi: false },
    nodes: [{ key: 'a', attributes: { label: 'A', x: 1, y: 2 } }, { key: 'b' }],
    edges: [
      { key: '0', source: 'b', target: 'a', attributes: { weight: 0.1 } },
      { key: '1', source: 'a', target: 'b', attributes: { weight: 1, label: 'x' } },
    ],
  });
});

test.each([
  ['BAD_GRAPH', () => findCycles(null)],
  ['BAD_GRAPH', () => findCycles([[1]])],
  ['BAD_GRAPH', () => findCycles([[{}, {}]])],
  ['BAD_GRAPH', () => parseGraph('constructor b\n')],
  ['BAD_GRAPH', () => parseGraph(7)],
  ['BAD_WEIGHT', () => findCycles([[1, 2, -1]])],
  ['BAD_WEIGHT', () => findCycles([[1, 2, '3']])],
  ['BAD_OPTION', () => findCycles(triangle, { getEdgeWeight: 3 })],
  ['BAD_OPTION', () => toDot(triangle, { cycles: [[0, 1, 7]] })],
  ['BAD_OPTION', () => normalizeCycle('abc')],
])('bad input %# throws our error', (code, call) => {
  expect(call).toThrow(CyclesError);
  expect(call).toThrow(expect.objectContaining({ code }));
});
