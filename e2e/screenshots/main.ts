import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import config from '../playwright.config';
import { program } from '../support/program';

interface Shot {
  readonly name: string;
  readonly example: string;
  readonly prepare?: (page: Page) => Promise<void>;
}

const widen = (page: Page) => page.keyboard.press('Alt+W');

const SHOTS: readonly Shot[] = [
  { name: 'screenshot', example: 'Hand surgery' },
  { name: 'clash', example: 'City fleet', prepare: widen },
  { name: 'why-not', example: 'Canteen menu', prepare: widen },
  {
    name: 'repair',
    example: 'City fleet',
    async prepare(page) {
      await page.keyboard.press('Alt+Shift+W');
      await page.getByRole('tab', { name: 'Repair' }).click();
      await page.getByRole('button', { name: 'Graph of the justifications' }).click();
      await page.getByText('affects').first().waitFor();
    },
  },
];

program('screenshots', 'Writes the images in docs/images anew, from the built app.').parse();

const server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(config.use?.launchOptions);
try {
  for (const { name, example, prepare } of SHOTS) {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
      reducedMotion: 'reduce',
    });
    await page.goto(server.resolvedUrls!.local[0]);
    await page.getByRole('button', { name: example }).click();
    const graph = page.locator('.graph-canvas[aria-busy=false]');
    await graph.waitFor();
    await prepare?.(page);
    await page.mouse.move(0, 0);
    await page.waitForTimeout(500);
    await graph.waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    await page.screenshot({ path: `docs/images/${name}.png` });
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
