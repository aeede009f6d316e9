// From a file to the DOT text of its coloured overlay.
import { readFileSync } from 'node:fs';
import { minimumCycleBasis, parseGraph, toDot } from 'udg-cycles';

const graph = parseGraph(readFileSync(new URL('house.dot', import.meta.url)));
console.log(toDot(graph, { cycles: minimumCycleBasis(graph) }));
