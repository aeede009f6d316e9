import { GraphBuilder } from '../graph/builder.js';
import { decode } from './decode.js';
import { detectFormat } from './detect.js';
import { READERS } from './formats.js';
import type { ReadOptions } from './options.js';
import { WeightReader } from './weight-reader.js';

/** Reads a graph file of any format. */
export function readGraph(file: Uint8Array, options: ReadOptions = {}): GraphBuilder {
  const builder = new GraphBuilder();
  const bytes = decode(file, builder.notes);
  const weights = new WeightReader(options, builder);
  READERS[detectFormat(bytes)]({ bytes, options, weights, builder });
  weights.finish();
  return builder;
}
