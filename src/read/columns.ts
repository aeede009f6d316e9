// Works out from the first rows of a table where its edges start, and which columns hold what.

import { CyclesError } from '../graph/error.js';
import { quote, quoteAll } from '../graph/text.js';
import type { ReadOptions } from './options.js';
import type { Reading } from './reader.js';
import { parseDecimal } from './weight-reader.js';

export interface Row {
  cells: string[];
  line: number;
  /** A comment, without its mark. It may still name the columns. */
  isComment?: boolean;
  /** What NetworkX writes after an edge. */
  attributes?: Record<string, string>;
}

/** Places in a row, or -1. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  label: number;
  /** Gephi's column, with `Directed` or `Undirected`. */
  direction: number;
  /** The first row of data, among those looked at. */
  firstRow: number;
  header?: string[];
}

/** How many rows `findColumns` should be shown. */
export const SAMPLE_ROWS = 30;

const END_NAMES: readonly (readonly [string, string])[] = [
  ['source', 'target'],
  ['from', 'to'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['source', 'sink'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['src', 'trg'],
  ['start', 'end'],
  ['tail', 'head'],
  ['parent', 'child'],
  ['f', 't'],
  ['1', '2'],
  ['0', '1'],
  ['a', 'b'],
  ['u', 'v'],
  ['i', 'j'],
];
const FILLER = /node|vertex|junction|atom|bus|name|id(?=$|\d)|^id|[^\p{L}\d]/gu;

const isNumber = (cell: string | undefined): boolean =>
  !Number.isNaN(parseDecimal(cell?.replace(/(?<=\d)[.,](?=\d)/g, '') ?? ''));
const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');

export function findColumns(rows: readonly Row[], reading: Reading): Columns {
  const { builder } = reading;
  const titles = countTitles(rows);
  let columns: Columns | undefined;
  for (let place = 0; columns === undefined && place <= titles && place < rows.length; place++) {
    columns = withHeader(rows, place, reading);
  }
  columns ??= withoutHeader(rows, titles, reading);
  for (const row of rows.slice(0, columns.firstRow - (columns.header ? 1 : 0))) {
    builder.notes.push(`line ${row.line}, ${quote(filled(row).join(' '))}, was taken for a title`);
  }
  return columns;
}

/** Whether a comment above the rows, such as `# source target cost`, tells something that their order does not. */
export function commentedHeader({ cells }: Row, rows: readonly Row[], { source, weight }: ReadOptions): boolean {
  if (cells.length !== rows[0]?.cells.length || namedEnds(rows[0].cells, false) !== undefined) return false;
  const has = (name: string | undefined): boolean => cells.some((cell) => cell.toLowerCase() === name?.toLowerCase());
  const ends = namedEnds(cells, true);
  if (source !== undefined) return has(source) && !isColumnNumber(source) && !rows[0].cells.includes(source);
  if (namedEnds(rows[0].cells, true) !== undefined) return false;
  return ends !== undefined && (ends.join() !== '0,1' || has(weight ?? 'weight'));
}

/** A title fills one cell with words. Above a header that names the ends, a few rows of any width may be titles. */
function countTitles(rows: readonly Row[]): number {
  const header = rows.findIndex((row) => namedEnds(row.cells, false) !== undefined);
  const isWords = (row: Row): boolean => /\p{L}/u.test(filled(row)[0]);
  const isTitle = (row: Row): boolean => isWords(row) && filled(row).length !== filled(rows[header]).length;
  if (header >= 0 && header <= 4 && rows.slice(0, header).every(isTitle)) return header;
  const last = filled(rows[rows.length - 1] ?? { cells: [] });
  const isProse = (row: Row): boolean =>
    filled(row).length === 1 ||
    (filled(row).length > last.length &&
      last.every(isNumber) &&
      !filled(row).slice(0, 3).some(isNumber) &&
      rows.length > 2);
  let titles = 0;
  while (titles < 3 && titles + 1 < rows.length && isProse(rows[titles]) && isWords(rows[titles])) titles++;
  return titles;
}

/** @param letters Whether `u`/`v` and `i`/`j` count. They may as well be the names of vertices. */
function namedEnds(cells: readonly string[], letters: boolean): [number, number] | undefined {
  const lowered = cells.map((cell) => cell.toLowerCase());
  const stems = lowered.map((cell) => cell.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, '').replace(FILLER, ''));
  for (const [first, second] of END_NAMES) {
    const bareCounts = first.length > 1 || (letters && 'ui'.includes(first));
    const find = (name: string): number =>
      stems.findIndex((stem, i) => stem === name && (bareCounts || /\p{L}{2}/u.test(lowered[i])));
    const ends: [number, number] = [find(first), find(second)];
    if (!ends.includes(-1) && (first.length > 1 || letters)) return ends;
  }
  return undefined;
}

function withHeader(rows: readonly Row[], place: number, { options, weights }: Reading): Columns | undefined {
  const { cells } = rows[place];
  const lowered = cells.map((cell) => cell.toLowerCase());
  const find = (name: string): number =>
    cells.includes(name) ? cells.indexOf(name) : lowered.indexOf(name.trim().toLowerCase());
  const { source, target } = options;
  let ends: [number, number] | undefined;
  if (source === undefined || target === undefined) {
    ends = namedEnds(cells, true);
    if (ends !== undefined && isEdgeAfterAll(rows, place, ends)) return undefined;
  } else if (!isColumnNumber(source) || !isColumnNumber(target)) {
    ends = [find(source), find(target)];
  } else if (namedEnds(cells, false) !== undefined) {
    ends = [Number(source) - 1, Number(target) - 1];
  }
  if (ends === undefined || ends.includes(-1)) return undefined;
  checkDistinct(ends);
  return {
    source: ends[0],
    target: ends[1],
    weight: weights.findAmong(cells),
    label: find('label'),
    direction: find('type'),
    firstRow: place + 1,
    header: cells,
  };
}

/** `node1,node2` is an edge if those names come again below it, or if its weight is a number. */
function isEdgeAfterAll(rows: readonly Row[], place: number, ends: [number, number]): boolean {
  const { cells } = rows[place];
  const names = ends.map((end) => cells[end]);
  const recurs = (name: string): boolean =>
    rows.slice(place + 1).some((row) => ends.some((end) => row.cells[end] === name));
  return isNumber(cells[2]) || (!cells.some((cell) => /^weight$/i.test(cell)) && names.some(recurs));
}

const isColumnNumber = (name: string | undefined): boolean => /^[1-9]\d{0,3}$/.test(name ?? '');

function checkDistinct([source, target]: [number, number]): void {
  if (source === target) throw new CyclesError('BAD_OPTION', '--source and --target name the same column. Give two');
}

function withoutHeader(rows: readonly Row[], firstRow: number, { options, weights, builder }: Reading): Columns {
  const first: Row | undefined = rows[firstRow];
  const unknown = [options.source, options.target].filter((name) => name !== undefined && !isColumnNumber(name));
  if (unknown.length > 0) {
    const names = first === undefined ? [] : filled(first);
    const name = unknown.find((wanted) => !names.includes(wanted as string)) ?? unknown[0];
    const remedy = `Give --source and --target two of ${quoteAll(names)}, or two column numbers`;
    throw new CyclesError('UNKNOWN_NAME', `no column is named ${quote(name as string)}. ${remedy}`, first?.line);
  }
  if (options.source === undefined && looksLikeHeader(rows.slice(firstRow))) {
    const message =
      `the row ${quoteAll(first.cells)} looks like a header, but does not say which columns are the ends of an ` +
      'edge. Name them with --source and --target; if the row is an edge, use --source 1 --target 2';
    throw new CyclesError('AMBIGUOUS', message, first.line);
  }
  const [source, target] = [Number(options.source ?? 1) - 1, Number(options.target ?? 2) - 1];
  checkDistinct([source, target]);
  let weight = weights.ignored || source === 2 || target === 2 ? -1 : 2;
  if (rows.some((row) => row.attributes)) weight = -1;
  if (options.weight !== undefined && !weights.ignored && !rows.some((row) => row.attributes)) {
    const width = Math.max(0, ...rows.map((row) => row.cells.length));
    const numbered = Array.from({ length: width }, (_, i) => String(i + 1)).filter(
      (_, i) => i !== source && i !== target,
    );
    const found = weights.findAmong(numbered);
    weight = found >= 0 ? Number(numbered[found]) - 1 : width > 2 && weight >= 0 && weights.matches('weight') ? 2 : -1;
  }
  if (weight >= 0) builder.weightName = `column ${weight + 1}`;
  return { source, target, weight, label: -1, direction: -1, firstRow };
}

/** Words above numbers. */
function looksLikeHeader([first, ...others]: readonly Row[]): boolean {
  if (others.length === 0 || filled(first).length < 2 || filled(first).some(isNumber)) return false;
  const isWordAboveNumbers = (cell: string, column: number): boolean =>
    cell !== '' && others.every((row) => isNumber(row.cells[column]));
  return first.cells.some(isWordAboveNumbers) || filled(first).some((cell) => /^weights?$/i.test(cell));
}
