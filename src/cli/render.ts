// Renders DOT files with the Graphviz that the package embeds.
import { decode } from '../read/decode.js';
import { Failure } from './failure.js';
import { readBytes, stemOf } from './input.js';
import type { OutFolder } from './out-folder.js';
import type { Report } from './report.js';

const LAYOUTS = ['dot', 'neato'];

export async function renderFiles(paths: readonly string[], folder: OutFolder, report: Report): Promise<void> {
  const viz = await (await import('@viz-js/viz')).instance();
  paths.flatMap((path) => {
    const source = new TextDecoder().decode(decode(readBytes(path), []));
    const name = folder.claim(stemOf(path), (stem) => LAYOUTS.map((layout) => `svg/${stem}_${layout}.svg`));
    return LAYOUTS.map((engine) => {
      const { output, errors } = viz.render(source, { engine, format: 'svg' });
      if (output === undefined) throw new Failure(`${path}: ${errors[0]?.message ?? 'no graph'}. Give a DOT file`);
      return report.wrote(folder.write(`svg/${name}_${engine}.svg`, (out) => out.text(output)));
    });
  });
}
