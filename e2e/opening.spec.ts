import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { ontology, TalonPage, test } from './talon-page';

const PETS = ontology('SubClassOf(:Cat :Pet)');

test('the start page is small and accessible, and remembers the theme', async ({ talon, page }) => {
  await talon.button('Use the dark theme').click();
  const scripts: string[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.url());
  });
  await page.reload({ waitUntil: 'networkidle' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  const bodies = await Promise.all(
    scripts.map(async (url) => (await page.request.get(url)).body()),
  );
  const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);

  await page.evaluate(() => localStorage.clear());
  await talon.expectAccessible();
});

test('a malformed file gives one located error and leaves the open ontology', async ({
  talon,
  page,
}) => {
  await talon.open('pets.ofn', PETS);
  await talon.pick({ 'broken.ofn': ontology('SubClassOf(:A :B)\nSubClasOf(:B :C)') });
  const error = page.getByRole('alert');
  await expect(error).toContainText(/Could not open broken.ofn.*Line 4, column 1: /);
  await expect(error.locator('pre')).toContainText('SubClasOf(:B :C)');
  await talon.ask('Cat SubClassOf Pet');
  await expect(talon.verdict).toContainText('Holds');
});

test('opening can be cancelled', async ({ talon, page }) => {
  await talon.open('pets.ofn', PETS);
  await talon.button('Talon').click();
  // The file never arrives, so the load cannot finish before the click.
  await page.route('**/examples/*', () => {});
  await talon.button(/City fleet/).click();
  await expect(talon.messages).toContainText('Opening city-fleet.ofn');
  await talon.button('Cancel').click();
  await expect(talon.messages).toBeEmpty();
  await expect
    .poll(() => page.workers().filter((each) => each.url().includes('debugger')).length)
    .toBe(1);
  await talon.button('Back to pets.ofn').click();
  await talon.ask('Cat SubClassOf Pet');
  await expect(talon.verdict).toContainText('Holds');
});

test('unsaved edits are not lost without asking', async ({ talon, page }) => {
  await talon.open('pets.ofn', PETS);
  await talon.ask('Cat SubClassOf Pet');
  await talon.showTab('Repair');
  await talon.button('Apply').click();
  await expect(talon.statusBar).toContainText('Unsaved changes');

  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await warning).dismiss();

  await talon.drop({ 'other.ofn': PETS });
  await talon.button('Keep editing').click();
  await expect(talon.statusBar).toContainText(/pets.ofn.*Unsaved changes/);
  await talon.drop({ 'other.ofn': PETS });
  await talon.button('Discard and open').click();
  await expect(talon.statusBar).toContainText('other.ofn');
});

test('imports are read from the dropped files, and a missing one can be added', async ({
  talon,
}) => {
  const imports = 'Import(<http://example.org/middle>) Import(<http://example.org/upper>)';
  await talon.drop({
    'middle.ofn': ontology('SubClassOf(:Pet :Animal)', 'middle'),
    'main.ofn': ontology(`${imports} SubClassOf(:Cat :Pet) Declaration(Class(:Being))`, 'main'),
  });
  await expect(talon.problems).toContainText('1 missing import');
  await expect(talon.section('Imports')).toContainText(/example.org\/upper\s*Missing/);
  await talon.ask('Cat SubClassOf Being');
  await expect(talon.explanation).toContainText('An import is missing');

  const upper = ontology('SubClassOf(:Animal :Being)', 'upper');
  await talon.pick({ 'upper.ofn': upper }, /^Add the missing/);
  await expect(talon.section('Imports')).toContainText('Read from upper.ofn');
  await talon.ask('Cat SubClassOf Being');
  await expect(talon.card('Justification 1')).toContainText(/middle.ofn:3.*upper.ofn:3/);
});

test('`talon FILE` opens the file in the app', async ({ page }) => {
  const command = [
    'dist/cli/talon.js',
    'public/examples/city-fleet.ofn',
    '--no-open',
    '--port',
    '0',
  ];
  const server = spawn(process.execPath, command, {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
  });
  try {
    let printed = '';
    server.stdout.on('data', (chunk: Buffer) => (printed += chunk.toString()));
    await expect.poll(() => printed).toMatch(/http:\S+\s/);
    await page.goto(String(/http:\S+/.exec(printed)));
    await expect(new TalonPage(page).reasoner).toContainText('5 unsatisfiable');
  } finally {
    server.kill();
  }
});
