// The options that several commands share, and what commander makes of them.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { READERS } from '../read/formats.js';
import type { ReadOptions } from '../read/options.js';
import { LISTING_FORMATS, type ListingFormatName } from '../write/formats.js';

export interface GraphOptions extends ReadOptions {
  multigraph?: boolean;
  quiet?: boolean;
}

export interface RunOptions extends GraphOptions {
  print?: boolean;
  histogram?: boolean;
  /** False with `--no-process`. */
  process: boolean;
  trees?: boolean;
  verbose?: boolean;
  out: string;
  /** False with `--no-files`. */
  files: boolean;
  dot?: boolean;
  svg?: boolean;
  format: ListingFormatName;
  threads?: number;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ' up'}.`,
    );
  };
}

export function addInputOptions(command: Command): void {
  command
    .optionsGroup('Reading:')
    .option('--input-format <name>', `where detection is not wanted: ${Object.keys(READERS).join(', ')}`)
    .option('--source <name>', "the column of a table with each edge's first end: a name, or a number from 1")
    .option('--target <name>', 'the column with its second end')
    .option('--weight <name>', 'the attribute or column with the weights (default: "weight")')
    .addOption(new Option('--unweighted', 'ignore weights: every edge weighs 1').conflicts('weight'))
    .option('--multigraph', 'keep repeated edges; otherwise they merge into the lightest');
}

export function addQuietOption(command: Command): void {
  command.option('-q, --quiet', 'no summary, notes or progress');
}

export function addOutputOptions(command: Command): void {
  const file = (flags: string, description: string): Option => new Option(flags, description).conflicts('files');
  command
    .optionsGroup('Printing:')
    .addOption(
      new Option('-f, --format <name>', 'the form of the listing')
        .choices(Object.keys(LISTING_FORMATS))
        .default('text'),
    )
    .option('-p, --print', 'print every cycle; a terminal gets the first 50 otherwise')
    .option('-h, --histogram', 'show a histogram of cycle lengths')
    .option('-v, --verbose', 'show counts and time for each phase');
  addQuietOption(command);
  addThreadsOption(command);
  command
    .optionsGroup('Files:')
    .option('-o, --out <dir>', 'where files go; made if missing', 'out')
    .option('--no-files', 'write no files')
    .addOption(new Option('-n, --no-process', 'only write the raw DOT file'))
    .addOption(file('-t, --trees', 'also write the depth-first forest'))
    .addOption(file('--dot', 'write the DOT files above 50,000 vertices or edges too'))
    .addOption(file('--svg', 'also render the DOT files'));
}

/** Ends a command's help with examples. */
export function addExamples(command: Command, examples: Record<string, string>): void {
  const width = Math.max(...Object.keys(examples).map((line) => line.length));
  const lines = Object.entries(examples).map(([line, meaning]) => `  ${line.padEnd(width)}   # ${meaning}`);
  command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}

export function addThreadsOption(command: Command): void {
  command.option('--threads <n>', 'the most threads to use (default: one for each core, up to 8)', wholeNumber(1));
}
