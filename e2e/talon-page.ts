import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type Axe from 'axe-core';

/** In the page, once its script has run. */
declare const axe: typeof Axe;
const AXE_SCRIPT = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** The app, in the words of its user. */
export class TalonPage {
  readonly problems: Locator;
  readonly hierarchy: Locator;
  readonly details: Locator;
  readonly explanation: Locator;
  readonly elements: Locator;
  readonly messages: Locator;
  readonly reasoner: Locator;
  readonly verdict: Locator;
  readonly search: Locator;
  readonly statusBar: Locator;

  constructor(readonly page: Page) {
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.hierarchy = page.getByRole('region', { name: 'Hierarchy' });
    this.details = page.getByRole('region', { name: 'Details' });
    this.explanation = page.getByRole('region', { name: 'Explanation' });
    this.elements = page.getByRole('list', { name: 'Elements' }).getByRole('listitem');
    this.messages = page.getByRole('complementary', { name: 'Messages' });
    this.reasoner = page.getByRole('status', { name: 'Reasoner' });
    this.verdict = page.getByRole('status', { name: 'Verdict' });
    this.search = page.getByRole('status', { name: 'Search' });
    this.statusBar = page.getByRole('contentinfo');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  row(label: string): Locator {
    return this.hierarchy.getByRole('treeitem', { name: new RegExp(`^${label}(,|$)`) });
  }

  card(name: string): Locator {
    return this.explanation.getByRole('article', { name, exact: true });
  }

  section(name: string): Locator {
    return this.details.getByRole('group', { name, exact: true });
  }

  async showTab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  async openExample(title: string): Promise<void> {
    await this.button(new RegExp(title)).click();
    await expect(this.verdict).toContainText(/hold/i);
    await this.panesShown();
  }

  /** Chooses the files, by name and text, in the picker that the button opens. */
  async pick(files: Record<string, string>, button: string | RegExp = /^Open/): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).click();
    const payloads = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(text),
    }));
    await (await chooser).setFiles(payloads);
  }

  async open(name: string, text: string): Promise<void> {
    await this.pick({ [name]: text });
    await expect(this.statusBar).toContainText(name);
    await expect(this.reasoner).not.toContainText('Classifying');
    await this.panesShown();
  }

  /** They come a few frames after the toolbar, and keys cannot reach them before. */
  private async panesShown(): Promise<void> {
    for (const id of ['sidebar-pane', 'detail-pane']) {
      await expect(this.page.locator(`#${id}`).getByRole('tab').first()).toBeAttached();
    }
  }

  async drop(files: Record<string, string>): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  async ask(question: string): Promise<void> {
    const field = this.page.getByRole('textbox', { name: 'Ask' });
    await field.fill(question);
    await field.press('Enter');
  }

  async find(label: string): Promise<void> {
    await this.page.getByRole('combobox', { name: 'Search' }).fill(label);
    await this.page
      .getByRole('listbox', { name: 'Matches' })
      .getByText(label, { exact: true })
      .click();
  }

  /** Adds a line to the end of the selected entity's text. */
  async appendInEditor(line: string): Promise<void> {
    await this.showTab('Edit');
    await this.details.locator('.view-lines').click();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(`\n${line}`);
  }

  async save(): Promise<{ name: string; text: string }> {
    const started = this.page.waitForEvent('download');
    await this.button('Save').click();
    await this.button('Download').click();
    const download = await started;
    return {
      name: download.suggestedFilename(),
      text: await readFile(await download.path(), 'utf8'),
    };
  }

  async expectGraph(name: string): Promise<void> {
    await expect(this.page.getByRole('img', { name, exact: true })).toHaveAttribute(
      'aria-busy',
      'false',
    );
  }

  async expectAccessible(): Promise<void> {
    if (await this.page.evaluate(() => typeof axe === 'undefined')) {
      await this.page.evaluate(await readFile(AXE_SCRIPT, 'utf8'));
    }
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await expect(this.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      const found = await this.page.evaluate(async () => {
        const { violations } = await axe.run({ resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      });
      expect(found, `axe in the ${colorScheme} theme`).toEqual([]);
    }
  }
}

/** Every test starts on the start page, and fails on a console error or a request elsewhere. */
export const test = base.extend<{ talon: TalonPage }>({
  talon: async ({ page, context, baseURL }, run) => {
    const faults: string[] = [];
    context.on('console', (message) => {
      if (message.type() === 'error') faults.push(message.text());
    });
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(String(baseURL)) && !/^(blob|data):/.test(url))
        faults.push(`requested ${url}`);
    });
    // Playwright can answer only the pickers of input elements.
    await context.addInitScript(() =>
      Object.assign(window, { showOpenFilePicker: undefined, showDirectoryPicker: undefined }),
    );
    await page.goto('./');
    await run(new TalonPage(page));
    expect(faults).toEqual([]);
    await expect(page.getByText(/internal error|could not be shown/)).toHaveCount(0);
  },
});

/** A document in functional syntax, whose default prefix is the same in every test. */
export function ontology(axioms: string, name = 'test'): string {
  return `Prefix(:=<http://example.org/test#>)\nOntology(<http://example.org/${name}>\n${axioms}\n)\n`;
}
