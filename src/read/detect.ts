import { textOf } from './bytes.js';
import type { FormatName } from './formats.js';
import { COUNT_LINE, DASHED_EDGE, uncommented } from './udgcd.js';

export function detectFormat(bytes: Uint8Array): FormatName {
  const head = textOf(bytes, 0, Math.min(bytes.length, 1 << 16));
  const code = head.replace(/\/\*.*?\*\/|(\/\/|#).*?\n/gs, ' ');
  if (/^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{]+)?\s*\{/i.test(code)) return 'dot';
  const lines = head
    .split('\n', 200)
    .map((line) => uncommented(line.trim()))
    .filter(Boolean)
    .slice(0, 20);
  const dashed = lines.filter((line) => DASHED_EDGE.test(line)).length;
  return lines.some((line) => COUNT_LINE.test(line)) || 2 * dashed >= lines.length ? 'udgcd' : 'edgelist';
}
