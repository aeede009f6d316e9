// The main job, for one graph: find its cycles, print them, write the files and sum up.

import { minimumBasis } from '../cycles/minimum/index.js';
import type { GraphBuilder } from '../graph/builder.js';
import { countComponents } from '../graph/components.js';
import type { Graph } from '../graph/graph.js';
import { counted, grouped } from '../graph/text.js';
import type { Listing } from '../write/listing.js';
import { EXIT } from './failure.js';
import { deliverListing, listingFile } from './listing-output.js';
import type { RunOptions } from './options.js';
import type { OutFolder } from './out-folder.js';
import { pictureFiles, writePictures } from './pictures.js';
import { prepareGraph } from './prepare-graph.js';
import { renderFiles } from './render.js';
import type { Report } from './report.js';
import { ThreadPool } from './threads/pool.js';
import { workerScript } from './threads/scripts.js';

export interface Job {
  /** What the names of its files start with, unless that is taken. */
  stem: string;
  builder: GraphBuilder;
  report: Report;
  /** Files already written for it. */
  written?: string[];
}

/** Returns the exit code. */
export async function runJob(job: Job, folder: OutFolder | undefined, options: RunOptions): Promise<number> {
  const { builder, report, written = [] } = job;
  const graph = prepareGraph(builder, options, report);
  const components = countComponents(graph);
  const name =
    folder?.claim(job.stem, (stem) => [...Object.values(pictureFiles(stem)), listingFile(stem, options)]) ?? job.stem;
  describeGraph(graph, components, builder.weightName, report);

  let listing: Listing | undefined;
  if (options.process) {
    const team = options.threads === 1 ? undefined : new ThreadPool(workerScript('search-worker'), options.threads);
    const cycles = minimumBasis(graph, { team, progress: report.status });
    team?.close();
    report.phaseDone('find', counted(cycles.count, 'cycle'));
    listing = { name, graph, components, kind: 'minimum', cycles, limit: Infinity };
    const { tally, path } = deliverListing(listing, folder, options, report);
    report.phaseDone('list', counted(tally.count, 'cycle'));
    report.fact('cycles', `${grouped(tally.count)} in a minimum basis, total weight ${grouped(tally.totalWeight)}`);
    if (options.histogram) report.histogram(tally.lengths);
    if (path !== undefined) written.push(path);
  }
  if (folder !== undefined) {
    const pictures = writePictures({ name, graph, listing }, folder, options, report);
    written.push(...pictures, ...(options.svg ? await renderFiles(pictures, folder, report) : []));
    report.phaseDone('draw', counted(pictures.length, 'picture'));
  }
  for (const [i, path] of written.entries()) report.fact(i === 0 ? 'wrote' : '', path);
  report.show();
  return EXIT.done;
}

function describeGraph(graph: Graph, components: number, weightName: string, report: Report): void {
  const size = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`;
  const rank = graph.edgeCount - graph.vertexCount + components;
  report.status.rank = rank;
  report.phaseDone('read', size);
  report.fact('graph', `${size}, ${counted(components, 'component')}, cycle rank ${grouped(rank)}`);
  report.fact('weights', graph.weights === null ? 'none: each edge weighs 1' : `from ${weightName}`);
}
