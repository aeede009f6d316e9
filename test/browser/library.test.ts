import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { open } from '../support/browser.js';
import { grid } from '../support/graphs.js';
import { workspace } from '../support/program.js';

const bundled = await build({
  entryPoints: ['dist/index.js'],
  bundle: true,
  platform: 'browser',
  globalName: 'cycles',
  write: false,
});

test.each([
  ['with WebAssembly', ''],
  [
    'where a security policy forbids WebAssembly',
    `<meta http-equiv="Content-Security-Policy" content="script-src 'self' file:">`,
  ],
])('the library runs in a browser, %s', async (_, policy) => {
  const { cwd } = workspace({
    'cycles.js': bundled.outputFiles[0].text,
    'index.html': `<meta charset="utf-8">${policy}<script src="cycles.js"></script>`,
  });
  const { page } = await open(join(cwd, 'index.html'));
  const packed = [...gzipSync('from,to\n"é, x",b\nb,c\nc,"é, x"\n')];
  const answers = await page.evaluate(
    ([torus, bytes]) => {
      const basis = cycles.minimumCycleBasis(torus);
      return [
        basis.length,
        cycles.verifyCycleBasis(torus, basis).valid,
        cycles.findCycles(cycles.parseGraph(Uint8Array.from(bytes))),
        cycles.hasCycle(cycles.parseGraph('<graphml><graph><edge source="a" target="a"/></graph></graphml>')),
      ];
    },
    [grid(20, 20, true), packed],
  );
  expect(answers).toEqual([401, true, [['b', 'c', 'é, x']], true]);
});
