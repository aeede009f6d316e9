import { defineConfig } from 'vitest/config';

import { watForVite } from './scripts/wat.mjs';

export default defineConfig({
  plugins: [watForVite],
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, setupFiles: ['test/support/setup.ts'] },
});
