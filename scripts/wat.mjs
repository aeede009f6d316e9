// Lets source import a .wat file as the bytes of its WebAssembly module, in the build and in the tests.
import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

async function assemble(path) {
  const parsed = (await loadWabt()).parseWat(path, readFileSync(path, 'utf8'), { simd: true });
  parsed.validate();
  return `export default new Uint8Array([${parsed.toBinary({}).buffer.join()}]);`;
}

export const watForEsbuild = {
  name: 'wat',
  setup: (build) => build.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await assemble(path) })),
};

export const watForVite = { name: 'wat', load: (path) => (path.endsWith('.wat') ? assemble(path) : null) };
