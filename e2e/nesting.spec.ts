import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { build, type Rolldown } from 'vite';

test('the deepest expressions fit the stack of a worker', async ({ page }) => {
  const entry = fileURLToPath(new URL('nesting/worker.ts', import.meta.url));
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'nesting' } },
  })) as Rolldown.RolldownOutput[];
  const faults = await page.evaluate((code) => {
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    return new Promise((resolve) => {
      worker.addEventListener('message', ({ data }) => resolve(data));
      worker.addEventListener('error', ({ message }) => resolve([message]));
    });
  }, output[0].code);
  expect(faults).toEqual([]);
});
