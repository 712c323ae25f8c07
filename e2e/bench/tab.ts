import type { Browser, JSHandle, Page, Response } from '@playwright/test';
import playwrightConfig from '../playwright.config';
import { createProbe, type Probe } from './probe';
import { peakMemory } from './process';

/** One tab of the app, and what can be measured in it. */
export class Tab {
  private constructor(
    private readonly page: Page,
    private readonly renderers: readonly number[],
    readonly probe: JSHandle<Probe>,
    /** All that was fetched to show the start page. */
    readonly startResponses: readonly Response[],
  ) {}

  /** In a context of its own, and so with a process of its own and nothing cached. */
  static async visit(browser: Browser, url: string, timeoutMs: number): Promise<Tab> {
    const others = await renderersOf(browser);
    const page = await browser.newPage({
      viewport: playwrightConfig.use?.viewport,
      serviceWorkers: 'block',
    });
    // Playwright can answer only the pickers of input elements.
    await page.addInitScript(() => Object.assign(window, { showOpenFilePicker: undefined }));
    const responses: Response[] = [];
    page.setDefaultTimeout(timeoutMs);
    page.on('response', (response) => responses.push(response));
    await page.goto(url);
    await openButton(page).waitFor();
    const own = (await renderersOf(browser)).filter((pid) => !others.includes(pid));
    return new Tab(page, own, await page.evaluateHandle(createProbe, timeoutMs), [...responses]);
  }

  /** Chooses a file, with its imports, in the picker, and waits until it is classified. */
  async open(paths: string | string[]) {
    const chooser = this.page.waitForEvent('filechooser');
    await openButton(this.page).click();
    const picker = await chooser;
    const [opening] = await Promise.all([
      this.probe.evaluate((probe) => probe.opening()),
      picker.setFiles(paths),
    ]);
    return opening;
  }

  /** Asks each query in turn, and times its first justification. */
  async explain(queries: readonly string[]) {
    const shown = [];
    for (const query of queries) {
      shown.push(await this.probe.evaluate((probe, text) => probe.explain(text), query));
    }
    return shown;
  }

  longestTaskMs(): Promise<number> {
    return this.probe.evaluate((probe) => probe.longestTaskMs());
  }

  /** Of the renderer process, which holds the page and all its workers. */
  peakBytes(): number {
    const peak = Math.max(0, ...this.renderers.map(peakMemory));
    if (peak === 0) throw new Error("the tab's memory cannot be read; that needs Linux");
    return peak;
  }

  close(): Promise<void> {
    return this.page.close();
  }
}

function openButton(page: Page) {
  return page.getByRole('button', { name: /^Open an ontology/ });
}

async function renderersOf(browser: Browser): Promise<number[]> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
}
