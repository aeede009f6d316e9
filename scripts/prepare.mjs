// npm runs this before it packs, and when it installs from git. A global install from git leaves out the tools
// that the build needs, so then they are fetched first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild') || !existsSync('node_modules/assemblyscript')) {
  execSync('npm install --global=false --prefix . --include=dev --ignore-scripts --no-save', {
    stdio: ['ignore', 2, 2],
  });
}
await import('./build.mjs');
