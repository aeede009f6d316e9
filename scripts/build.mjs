// Bundles the program and the library into dist/, with type declarations and the licences of what is bundled.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { engineForEsbuild } from './wasm.mjs';

/** commander loads node:child_process for a feature that we do not use, at a tenth of the start-up time. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, namespace }) =>
      namespace === 'lazy' ? { path, external: true } : { path, namespace: 'lazy' },
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('${path}')[name] });`,
    }));
  },
};

const common = {
  bundle: true,
  target: 'node20',
  metafile: true,
  logLevel: 'warning',
  outdir: 'dist',
  plugins: [engineForEsbuild, lazyChildProcess],
};

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...common,
    entryPoints: { cli: 'src/cli/main.ts', 'search-worker': 'src/cli/threads/search-worker.ts' },
    platform: 'node',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    // What every run needs is bundled, since one file loads faster than many. The rest is loaded when used.
    external: ['@viz-js/viz', 'graphology', 'graphology-generators', 'pure-rand', 'csv-parse', 'pako', 'saxes'],
  }),
  build({
    ...common,
    entryPoints: { index: 'src/index.ts' },
    platform: 'browser',
    format: 'esm',
    external: ['graphology'],
    alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
  }),
]);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const notices = [...packages].sort().map((folder) => {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
});
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));

if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
}
