// Tells from a file's first lines whether it is a table, and what stands between its cells.
import { DICTIONARY } from './edge-list.js';

/** Excel's line that names the delimiter. */
export const SEP_LINE = /^"?sep=(.)"?[,;\t]*$/i;
/** In order of precedence: a name or number may well hold a comma, but seldom a tab. */
const DELIMITERS = ['\t', ';', ','];
/** A title above the table may lack the delimiter. */
const MOST_TITLES = 3;

/** @param lines Without comments, and not trimmed. */
export function findDelimiter(lines: readonly string[]): string | undefined {
  const bare = lines.map((line) =>
    line
      .replace(/"[^"]*"/g, 'q')
      .replace(/\s#\s.*/, '')
      .replace(/^[ ]+|[ ]+$/g, ''),
  );
  const counts = DELIMITERS.map((delimiter) => {
    const isBetweenCells = (line: string): boolean => (delimiter === '\t' ? line.trim() : line).includes(delimiter);
    return bare.filter(isBetweenCells).length;
  });
  const most = Math.max(...counts);
  if (most === 0 || 2 * most < lines.length - MOST_TITLES) return undefined;
  const delimiter = DELIMITERS[counts.indexOf(most)];
  return isSpacedList(bare, delimiter) ? undefined : delimiter;
}

/** Lists with white space between their cells have tabs and commas too. */
function isSpacedList(lines: readonly string[], delimiter: string): boolean {
  if (
    lines.some(
      (line) => /^(\S+\s+\S+|\(.*\) \(.*\))\s+\{/.test(line) && DICTIONARY.test(line) && !/^\S+[,;]\s/.test(line),
    )
  )
    return true;
  if (delimiter === ',') {
    const hasOwnCommas = /^[^\s,]+\s+[^\s,]+\s+\d+,\d+$|^\([^()]*\)\s+\([^()]*\)/;
    return lines.every((line) => !line.includes(',') || hasOwnCommas.test(line));
  }
  if (delimiter !== '\t') return false;
  const belowTitles = lines.slice(lines.findIndex((line) => line.includes('\t')));
  const isMixed = belowTitles.some((line) => !line.includes('\t') && /^\S+ +\S+( +\S+)?$/.test(line));
  const isAligned = lines.every((line) => !line.includes(' ') && /^\S+\t\t+\S+$/.test(line));
  return isMixed || isAligned || lines.every((line) => /^[\d\s.e+-]+$/i.test(line));
}
