// Which pictures of a graph are written, and under what names.
import { depthFirstClosingEdges } from '../cycles/depth-first.js';
import type { Graph } from '../graph/graph.js';
import { grouped } from '../graph/text.js';
import { writeForestDot, writeGraphDot, writeOverlayDot } from '../write/dot.js';
import type { Listing } from '../write/listing.js';
import type { RunOptions } from './options.js';
import type { OutFolder } from './out-folder.js';
import type { Report } from './report.js';

const DOT_LIMIT = 50_000;

export function pictureFiles(name: string): Record<'graph' | 'overlay' | 'forest', string> {
  return { graph: `${name}_0.dot`, overlay: `${name}_color_1.dot`, forest: `${name}_tree_2.dot` };
}

export interface PictureJob {
  name: string;
  graph: Graph;
  /** Absent with `--no-process`. */
  listing?: Listing;
}

/** Returns the paths written. */
export function writePictures(
  { name, graph, listing }: PictureJob,
  folder: OutFolder,
  options: RunOptions,
  report: Report,
): string[] {
  if (Math.max(graph.vertexCount, graph.edgeCount) > DOT_LIMIT && !options.dot) {
    report.note(
      `no DOT files were written, as the graph has over ${grouped(DOT_LIMIT)} vertices or edges; --dot writes them`,
    );
    return [];
  }
  const files = pictureFiles(name);
  const paths = [folder.write(files.graph, (out) => writeGraphDot(graph, out))];
  if (listing === undefined) return paths;
  paths.push(folder.write(files.overlay, (out) => writeOverlayDot(graph, listing.cycles, out)));
  if (options.trees)
    paths.push(folder.write(files.forest, (out) => writeForestDot(graph, depthFirstClosingEdges(graph), out)));
  return paths;
}
