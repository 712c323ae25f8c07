import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const PORT = Number(process.env.TALON_TEST_PORT ?? 4173);
/** The server answers nowhere else, so every test shows that the app works from a sub-path. */
const SUB_PATH = '/tools/talon/';
const baseURL = `http://127.0.0.1:${PORT}${SUB_PATH}`;

/** Undefined leaves the choice to Playwright. */
function browserOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chromium', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL,
    serviceWorkers: 'block',
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: process.env.TALON_BROWSER ?? browserOnPath() },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort --base ${SUB_PATH}`,
    cwd: '..',
    url: baseURL,
  },
});
