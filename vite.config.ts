import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

/** The notices of the bundled libraries. */
const license = { fileName: 'licenses.md' };

const app: ViteUserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // The editor is large, and is loaded only when it is opened.
  build: { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 4000, license },
  test: {
    include: ['{app,workers,e2e}/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

/** Bundled with its libraries, so that the package has no dependencies to install. */
const commandLine: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    license,
    ssr: 'workers/hosts/cli/talon.ts',
    // Every chunk lies beside the entry, and so finds the app at ../app.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? commandLine : app));
