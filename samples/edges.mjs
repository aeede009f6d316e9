// The shortest way in: an array of edges.
import { findCycles, printPaths } from 'udg-cycles';

const edges = [
  [6, 2],
  [2, 1],
  [1, 4],
  [4, 6],
  [4, 5],
  [5, 6],
];

printPaths(findCycles(edges), 'cycles');
