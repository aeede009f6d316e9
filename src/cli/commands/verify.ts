import type { Command } from 'commander';
import { verifyListing } from '../../cycles/proof/index.js';
import type { NamedCycle } from '../../graph/cycle.js';
import { counted } from '../../graph/text.js';
import { readListing } from '../../read/listing.js';
import { forEachFile } from '../each-file.js';
import { describeError, EXIT, Failure } from '../failure.js';
import { readBytes, readGraphFile, STDIN, titleOf } from '../input.js';
import { addExamples, addVerdictOptions, type GraphOptions } from '../options.js';
import { prepareGraph } from '../prepare-graph.js';
import { Report } from '../report.js';
import { writeOut } from '../terminal.js';

export function defineVerify(program: Command): void {
  const command = program
    .command('verify')
    .summary('say whether a listing is a minimum cycle basis')
    .description(
      'Proves that a listing, from any tool, is a minimum cycle basis of a graph. If not, exits 1 and says why.',
    )
    .argument('<graph>', 'a graph file; - is standard input')
    .argument('<cycles>', 'a cycle a line, JSON, or what udgcd prints; - is standard input');
  addVerdictOptions(command);
  addExamples(command, {
    'cycles verify samples/graph_0.txt out/graph_0_cycles.txt': 'a saved listing',
    'other-tool grid.csv | cycles verify grid.csv -': "another tool's answer",
  });
  command.action((graphPath: string, listingPath: string, options: GraphOptions) => {
    if (graphPath === STDIN && listingPath === STDIN) command.error('error: only one of the two can be standard input');
    return forEachFile([graphPath], () => verify(graphPath, listingPath, options));
  });
}

function readListingFile(path: string): NamedCycle[] {
  try {
    return readListing(readBytes(path));
  } catch (error) {
    throw new Failure(describeError(error, titleOf(path)));
  }
}

function verify(graphPath: string, listingPath: string, options: GraphOptions): number {
  const report = new Report(titleOf(graphPath), options);
  const { graph } = prepareGraph(readGraphFile(graphPath, options, report.status), options, report);
  const listing = readListingFile(listingPath);
  report.fact('listing', `${counted(listing.length, 'cycle')} in ${titleOf(listingPath)}`);
  const fault = verifyListing(graph, listing, { progress: report.status });
  report.phaseDone('check', fault?.reason ?? 'no fault');
  writeOut(fault === undefined ? 'proved minimum: the listing is a minimum cycle basis\n' : `${fault.message}\n`);
  report.show();
  return fault === undefined ? EXIT.done : EXIT.found;
}
