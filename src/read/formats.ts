import { readDot } from './dot/parser.js';
import { readEdgeList } from './edge-list.js';
import type { Reader } from './reader.js';
import { readUdgcd } from './udgcd.js';

export const READERS = {
  udgcd: readUdgcd,
  dot: readDot,
  edgelist: readEdgeList,
} satisfies Record<string, Reader>;

export type FormatName = keyof typeof READERS;
