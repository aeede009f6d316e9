import { defineConfig } from 'vitest/config';

import { engineForVite } from './scripts/wasm.mjs';

export default defineConfig({
  plugins: [engineForVite],
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
  },
});
