import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');

const SCHOOL = ontology(`
  AnnotationAssertion(rdfs:label :Student "pupil")
  EquivalentClasses(:Student ObjectSomeValuesFrom(:takes :Course))
  InverseObjectProperties(:takes :takenBy)
  ObjectPropertyDomain(:takenBy :Course)
  ${lines(40, (at) => `ObjectPropertyAssertion(:takes :s${at} :c${at})`)}`);

test('compare the relevant parts, browse one and save it', async ({ talon, page }) => {
  await talon.open('school.ofn', SCHOOL);
  await talon.ask('s7 Type pupil');
  await talon.showTab('Relevant part');
  const sizes = talon.explanation.getByRole('list', { name: 'Sizes' }).getByRole('listitem');
  await expect(sizes.filter({ hasText: 'star module' })).toContainText('43 axioms');
  await expect(sizes.filter({ hasText: 'goal-directed' })).toContainText('4 axioms');
  await expect(page.getByRole('radio', { name: /goal-directed/ })).toBeChecked();
  const smallest = page.getByRole('region', { name: 'Might help to prove it' });
  await expect(smallest.getByRole('listitem')).toHaveCount(4);
  await talon.expectAccessible();

  const started = page.waitForEvent('download');
  await talon.button('Save as ontology').click();
  const download = await started;
  expect(download.suggestedFilename()).toBe('school-goal-directed.ofn');
  const saved = await readFile(await download.path(), 'utf8');

  await page.getByRole('radio', { name: /bidirectional/ }).check();
  await expect(talon.explanation).toContainText('defined for EL, but the question depends on');
  await talon.expectAccessible();

  await page.getByRole('radio', { name: /star module/ }).check();
  const star = page.getByRole('region', { name: 'All between its names' });
  await star.getByRole('button', { name: 'Next page' }).click();
  await expect(star).toContainText('26–43 of 43');
  await expect(star.getByRole('listitem').last()).toContainText('s39 takes c39');

  await talon.open('saved.ofn', saved);
  await talon.ask('s7 Type pupil');
  await expect(talon.card('Justification 1')).toContainText('4 axioms');
});

test('the parts follow an edit, and exist for what does not hold', async ({ talon, page }) => {
  await talon.open('chain.ofn', ontology('SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D)'));
  await talon.ask('A SubClassOf C');
  await talon.showTab('Repair');
  await talon.explanation.getByRole('button', { name: 'Apply' }).first().click();
  await expect(talon.verdict).toContainText('Does not hold');
  await talon.showTab('Relevant part');
  const kernel = page.getByRole('region', { name: 'Used in some proof' });
  await expect(kernel).toContainText('No axiom is in this part');
  await talon.button(/^Undo: /).click();
  await expect(kernel.getByRole('listitem')).toHaveText([/A SubClassOf B/, /B SubClassOf C/]);
});
