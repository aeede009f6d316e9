import type { GraphBuilder } from '../graph/builder.js';
import { compact } from '../graph/compact.js';
import type { Graph } from '../graph/graph.js';
import { counted } from '../graph/text.js';
import type { GraphOptions } from './options.js';
import type { Report } from './report.js';

/** The graph that the options ask about, with a note for each way in which it differs from the file. */
export function prepareGraph(builder: GraphBuilder, options: GraphOptions, report: Report): Graph {
  const graph = compact(builder, options);
  for (const text of builder.notes) report.note(text);
  if (builder.declares.directed) report.note('the file declares directed edges, and their direction was ignored');
  const merged = graph.listedCount - graph.edgeCount;
  if (merged > 0) {
    const into = graph.weights === null ? '' : ' into the lightest';
    report.note(`merged ${counted(merged, 'repeated edge')}${into}; --multigraph keeps repeats as cycles of length 2`);
  }
  return graph;
}
