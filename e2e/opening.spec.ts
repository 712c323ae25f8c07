import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const PETS = ontology('SubClassOf(:Cat :Pet)');

/** One pigeon more than there are holes. That no loft exists takes very long to prove. */
function crowdedLoft(holeCount: number): string {
  const holes = Array.from({ length: holeCount }, (_, hole) => hole);
  const pigeons = [...holes, holeCount];
  const perches = pigeons.map((pigeon) => holes.map((hole) => `:P${pigeon}in${hole}`));
  const rivals = holes.map((hole) => perches.map((perch) => perch[hole]));
  return [
    ...perches.map((names) => `SubClassOf(:Loft ObjectUnionOf(${names.join(' ')}))`),
    ...rivals.map((names) => `DisjointClasses(${names.join(' ')})`),
  ].join('\n');
}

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

test('a malformed or huge file gives one error and leaves the open ontology', async ({
  talon,
  page,
}) => {
  await talon.open('pets.ofn', PETS);
  await talon.pick({ 'broken.ofn': ontology('SubClassOf(:A :B)\nSubClasOf(:B :C)') });
  const error = page.getByRole('alert');
  await expect(error).toContainText(/Could not open broken.ofn.*Line 4, column 1: /);
  await expect(error.locator('pre')).toContainText('SubClasOf(:B :C)');
  await page.evaluate(() => {
    const part = new Blob([new Uint8Array(1e6)]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array<Blob>(1001).fill(part), 'huge.owl'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(error).toContainText(/huge.owl.*larger than the limit of 1 GB/);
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

test('opening can be cancelled in the middle of parsing', async ({ talon, page }) => {
  await talon.open('pets.ofn', PETS);
  // The click comes from within the page, as soon as the worker reports a part as read.
  const shareAtCancel = page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const observer = new MutationObserver(() => {
          const progress = document.querySelector<HTMLProgressElement>('progress[value]');
          if (!progress) return;
          observer.disconnect();
          progress.closest('.message')?.querySelector('button')?.click();
          resolve(progress.value);
        });
        observer.observe(document.body, { subtree: true, attributes: true });
      }),
  );
  const axioms = Array.from({ length: 300_000 }, (_, at) => `SubClassOf(:C${at} :C${at >> 1})`);
  await talon.pick({ 'large.ofn': ontology(axioms.join('\n')) });
  expect(await shareAtCancel).toBeLessThan(1);
  await expect
    .poll(() => page.workers().filter((each) => each.url().includes('debugger')).length)
    .toBe(1);
  await expect(talon.messages).toBeEmpty();
  await talon.ask('Cat SubClassOf Pet');
  await expect(talon.verdict).toContainText('Holds');
});

test('classification can be stopped with what it has proved, and resumed', async ({ talon }) => {
  const easy = `SubClassOf(:Catdog :Cat) SubClassOf(:Catdog :Dog) DisjointClasses(:Cat :Dog)
    SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Loft :Building)`;
  await talon.pick({ 'hard.ofn': ontology(`${easy}\n${crowdedLoft(13)}`) });
  await expect(talon.reasoner).toContainText(/Classifying: [4-9]\d%/);
  await talon.button('Stop classifying').click();
  await expect(talon.reasoner).toContainText('Stopped');
  await talon.problems.getByText('Catdog').click();
  await expect(talon.card('Justification 1')).toContainText('3 axioms');
  await talon.expectAccessible();
  await talon.button('Resume').click();
  await expect(talon.reasoner).toContainText('Classifying');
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
  const imports = ['middle', 'upper', 'side']
    .map((name) => `Import(<http://example.org/${name}>)`)
    .join(' ');
  await talon.drop({
    'middle.ofn': ontology('SubClassOf(:Pet :Animal)', 'middle'),
    'main.ofn': ontology(`${imports} SubClassOf(:Cat :Pet) Declaration(Class(:Being))`, 'main'),
  });
  await expect(talon.problems).toContainText('2 missing imports');
  await expect(talon.section('Imports')).toContainText(/example.org\/upper\s*Missing/);
  await talon.ask('Cat SubClassOf Being');
  await expect(talon.explanation).toContainText('2 imports are missing');

  const upper = ontology('SubClassOf(:Animal :Being)', 'upper');
  await talon.pick({ 'upper.ofn': upper, 'side.ofn': ontology('', 'side') }, /^Add several/);
  await expect(talon.section('Imports')).toContainText(/Read from upper.ofn. This is a remembered/);
  await talon.ask('Cat SubClassOf Being');
  await expect(talon.card('Justification 1')).toContainText(/middle.ofn:3.*upper.ofn:3/);
});
