import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const ZOO = ontology(`
  SubClassOf(:Koala :Marsupial)
  SubClassOf(:Koala :Worker)
  SubClassOf(:Worker :Person)
  DisjointClasses(:Marsupial :Person)
  SubClassOf(:Joey :Koala)
  SubClassOf(:Student :Person)`);

test('explore: mark, preview, rank, state a goal, repair, and keep the tests', async ({
  talon,
  page,
}) => {
  const repair = (text: string) => talon.explanation.getByRole('article').filter({ hasText: text });
  await talon.open('zoo.ofn', ZOO);
  await talon.button('Repair all').click();
  await expect(talon.search).toHaveText(/^4 repairs all found/);
  await page.getByRole('combobox', { name: 'Order' }).selectOption('By harm');
  await expect(talon.explanation.getByRole('article').last()).toContainText('DisjointWith');

  await repair('DisjointWith').getByRole('button', { name: 'Mark as right' }).click();
  await expect(talon.search).toHaveText(/^3 repairs all found/);
  const worker = repair('Worker SubClassOf Person');
  await worker.getByRole('button', { name: 'Preview' }).click();
  await expect(worker.getByRole('group', { name: 'Fixes 2 classes' })).toContainText('Joey');
  await talon.button('Why is it lost? Worker DisjointWith Marsupial').click();
  await expect(worker).toContainText(/Worker SubClassOf Person\s*to be removed/);
  await talon.button('Graph of the justifications').click();
  await expect(page.getByRole('img', { name: /^What repair \d breaks/ })).toHaveAttribute(
    'aria-busy',
    'false',
  );
  await talon.expectAccessible();

  const dialog = page.getByRole('dialog', { name: 'Goal and tests' });
  const demand = async (kind: string, axiom: string) => {
    await dialog.getByRole('combobox', { name: 'Kind of demand' }).selectOption(kind);
    await dialog.getByRole('textbox', { name: 'Axiom' }).fill(axiom);
    await dialog.getByRole('textbox', { name: 'Axiom' }).press('Enter');
    await expect(dialog.getByRole('list', { name: 'Tests' })).toContainText(axiom);
  };
  await talon.button(/^Goal/).click();
  await demand('Must hold', 'Joey SubClassOf Marsupial');
  await demand('Must hold', 'Koala SubClassOf Person');
  await talon.button('Done').click();
  await expect(talon.explanation).toContainText(
    /no removal meets all of these.*Joey.*Koala.*DisjointWith/,
  );
  await talon.button('Change the goal').click();
  await talon.button('Remove this test').last().click();
  await demand('Must not hold', 'Koala SubClassOf Worker');
  await talon.expectAccessible();
  const started = page.waitForEvent('download');
  await talon.button('Save tests').click();
  const saved = await readFile(await (await started).path(), 'utf8');
  await talon.button('Done').click();

  await expect(talon.problems).toContainText('1 of 3 tests failing');
  await expect(talon.search).toHaveText(/^1 repair all found/);
  await talon.button('Apply').click();
  await expect(talon.problems).toContainText('3 tests passing');
  await talon.button(/^Undo: /).click();
  await expect(talon.problems).toContainText('1 of 3 tests failing');
  await expect(talon.statusBar).toContainText('Kept in this browser');
  await page.reload();
  await talon.button('1 of 3 tests failing').click();

  await talon.button('Remove this test').last().click();
  await talon.pick({ 'bad.txt': 'talon-tests 1\nwanted Koala SubClassOf Persn' }, 'Load tests…');
  await expect(dialog).toContainText('bad.txt:2:25');
  await talon.pick({ 'zoo.tests.txt': saved }, 'Load tests…');
  await expect(dialog.getByRole('listitem')).toHaveText([/Passes/, /Passes/, /Fails/]);
});

test('guided: a few questions find one wrong link of eight', async ({ talon, page }) => {
  const links = Array.from({ length: 8 }, (_, at) => `SubClassOf(:C${at} :C${at + 1})`);
  await talon.open('chain.ofn', ontology(links.join('\n')));
  await talon.ask('C0 SubClassOf C8');
  await talon.showTab('Repair');
  await talon.button('Guide me').click();
  const question = page.getByRole('group', { name: 'Question' });
  await expect(question).toContainText(/8 repairs left\s*Should every C\d be a C\d\?/);

  for (const answer of ['Skip', 'Yes']) {
    await talon.button(answer).click();
    await talon.button('Take this answer back').click();
    await expect(talon.problems).not.toContainText('test');
  }
  let left = [0, 1, 2, 3, 4, 5, 6, 7];
  let asked = 0;
  for (; left.length > 1; asked++) {
    await expect(question).toContainText(`${left.length} repairs left`);
    if (asked === 1) await talon.expectAccessible();
    const [from, to] = (await question.getByRole('heading').innerText()).match(/\d/g)!.map(Number);
    const spans = (link: number) => from <= link && link < to;
    await talon.button(spans(5) ? 'No' : 'Yes').click();
    left = left.filter((link) => spans(link) === spans(5));
  }
  expect(asked).toBeLessThanOrEqual(4);
  await expect(talon.card('Repair 1')).toContainText('C5 SubClassOf C6');
  await talon.button('Apply').click();
  await expect(talon.explanation).toContainText('Repaired by removing 1 axiom');
  await expect(talon.problems).toContainText(`${asked} tests passing`);
});

test('a preview names the properties that a repair leaves unsatisfiable', async ({ talon }) => {
  const axioms = `
    DisjointClasses(:Plant :Animal) SubClassOf(:Coral :Plant) SubClassOf(:Coral :Animal)
    ObjectPropertyDomain(:grazes :Plant) ObjectPropertyDomain(:grazes :Animal)`;
  await talon.open('reef.ofn', ontology(axioms));
  await talon.ask('Coral SubClassOf Nothing');
  await talon.showTab('Repair');
  const previewOf = async (axiom: string) => {
    const card = talon.explanation.getByRole('article').filter({ hasText: axiom }).first();
    await card.getByRole('button', { name: 'Preview' }).click();
    await expect(card).toContainText('No class is left unsatisfiable');
    return card.getByRole('group', { name: 'Leaves 1 property unsatisfiable' });
  };
  await expect(await previewOf('Coral SubClassOf Plant')).toContainText('grazes');
  await expect(await previewOf('DisjointWith')).toBeHidden();
});

test('of two causes with one root, only the chosen one is marked', async ({ talon }) => {
  const twice = ['L', 'R'].map((way) => `SubClassOf(:A :${way}) DisjointClasses(:A :${way})`);
  await talon.open('twice.ofn', ontology(twice.join('\n')));
  await talon.problems.getByRole('option', { name: /via R/ }).click();
  await expect(talon.problems.getByRole('option', { selected: true })).toHaveText([/via R/]);
});
