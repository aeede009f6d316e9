// Lists of `u v [weight]`, with spaces or tabs between.
import { quote } from '../graph/text.js';
import { SPACE } from './bytes.js';
import { type Columns, findColumns, type Row, SAMPLE_ROWS } from './columns.js';
import { syntaxError } from './failures.js';
import { Lines, withoutComment } from './lines.js';
import type { Reading } from './reader.js';

export function readEdgeList(reading: Reading): void {
  const lines = new Lines(reading.bytes);
  const nextRow = (): Row | undefined => {
    for (let line = lines.next(); line !== undefined; line = lines.next()) {
      const text = line.startsWith('%') ? '' : withoutComment(line);
      if (text !== '') return { cells: text.split(/\s+/), line: lines.number };
    }
    return undefined;
  };
  const sample: Row[] = [];
  for (let row = nextRow(); row !== undefined; row = sample.length < SAMPLE_ROWS ? nextRow() : undefined)
    sample.push(row);
  const columns = findColumns(sample, reading);
  for (const row of sample.slice(columns.firstRow)) addRow(row, columns, reading);

  const width = sample.at(-1)?.cells.length;
  const plain = columns.source === 0 && columns.target === 1 && (width === 2 || width === 3);
  for (;;) {
    const weighted = width === 3 && columns.weight === 2;
    if (plain) lines.readNumberLines(reading.builder, { separator: SPACE, columns: width, weighted });
    const row = nextRow();
    if (row === undefined) return;
    addRow(row, columns, reading);
  }
}

function addRow({ cells, line }: Row, { source, target, weight }: Columns, { builder, weights }: Reading): void {
  if (cells.length <= Math.max(source, target)) {
    throw syntaxError(`${quote(cells.join(' '))} is not an edge. Give two vertices, or start the line with #`, line);
  }
  builder.addEdge(builder.key(cells[source]), builder.key(cells[target]), weights.read(cells[weight], line));
}
