import { readDimacs } from './dimacs.js';
import { readDot } from './dot/parser.js';
import { readEdgeList } from './edge-list.js';
import { readGexf } from './gexf.js';
import { readGml } from './gml.js';
import { readGraphml } from './graphml.js';
import { readJson } from './json/index.js';
import { readMatrixMarket } from './matrix-market.js';
import { readPajek } from './pajek.js';
import type { Reader } from './reader.js';
import { readTable } from './table.js';
import { readUdgcd } from './udgcd.js';

/** By the names that `--input-format` takes. */
export const READERS = {
  udgcd: readUdgcd,
  dot: readDot,
  edgelist: readEdgeList,
  csv: (reading) => readTable(reading, ','),
  tsv: (reading) => readTable(reading, '\t'),
  json: readJson,
  graphml: readGraphml,
  gexf: readGexf,
  gml: readGml,
  pajek: readPajek,
  dimacs: readDimacs,
  mtx: readMatrixMarket,
} satisfies Record<string, Reader>;

export type FormatName = keyof typeof READERS;

/** The formats whose ends `--source` and `--target` can choose. */
export const WITH_COLUMNS: readonly FormatName[] = ['edgelist', 'csv', 'tsv', 'json'];

/** Other names that people know the formats by. */
export const ALIASES = new Map<string, FormatName>([
  ['text', 'udgcd'],
  ['txt', 'udgcd'],
  ['gv', 'dot'],
  ['edges', 'edgelist'],
  ['net', 'pajek'],
  ['matrixmarket', 'mtx'],
]);
