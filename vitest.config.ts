import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { setupFiles: ['test/near.ts'], testTimeout: 120_000 },
});
