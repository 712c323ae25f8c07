import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

test('properties and individuals show their inferences, each with its explanation', async ({
  talon,
}) => {
  const family = `
    SubObjectPropertyOf(:hasMother :hasParent)
    InverseObjectProperties(:hasParent :hasChild)
    InverseObjectProperties(:hasMother :motherOf)
    ObjectPropertyRange(:hasMother :Woman)
    ObjectPropertyDomain(:hasTwinParent owl:Nothing)
    SubDataPropertyOf(:maidenName :name)
    ObjectPropertyAssertion(:hasMother :bo :ada)`;
  await talon.open('family.ofn', ontology(family));
  await talon.problems.getByRole('option', { name: /hasTwinParent/ }).click();
  await expect(talon.card('Justification 1')).toContainText('hasTwinParent Domain Nothing');

  await talon.find('motherOf');
  await expect(talon.row('motherOf')).toHaveAccessibleName('motherOf, inferred');
  await talon.row('motherOf').getByRole('button', { name: 'Why?' }).click();
  await expect(talon.card('Justification 1').getByRole('listitem')).toHaveCount(3);
  await talon.button('Asserted').click();
  await expect(talon.row('motherOf')).toHaveAttribute('aria-level', '2');

  await talon.find('maidenName');
  await expect(talon.row('maidenName')).toHaveAttribute('aria-level', '3');

  await talon.showTab('Individuals');
  await talon.hierarchy.getByRole('option', { name: 'ada' }).click();
  await expect(talon.section('Facts')).toContainText('hasChild bo');
  await talon.section('Types').getByText('inferred').click();
  await expect(talon.card('Justification 1')).toContainText('hasMother Range Woman');
});

test('a long tree is virtual and works by keyboard', async ({ talon, page }) => {
  const leaves = Array.from({ length: 5000 }, (_, i) => `SubClassOf(:Leaf${1000 + i} :Branch)`);
  await talon.open('wide.ofn', ontology(leaves.join('\n')));
  await expect(talon.row('Branch')).toHaveAttribute('aria-expanded', 'false');
  await talon.hierarchy.getByRole('tree', { name: /^inferred/ }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await expect(talon.row('Leaf1000')).toHaveAttribute('aria-setsize', '5000');
  await page.keyboard.press('End');
  await expect(talon.row('Leaf5999')).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(50);
  await page.keyboard.press('Enter');
  await expect(talon.card('Justification 1')).toContainText('Leaf5999 SubClassOf Branch');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('treeitem')).toHaveCount(2);
  await talon.find('Leaf3456');
  await expect(talon.row('Leaf3456')).toBeInViewport();
});

test('a click in the graph selects the axiom in the list and the description', async ({
  talon,
  page,
}) => {
  await talon.open('pets.ofn', ontology('SubClassOf(:Cat :Pet)'));
  await talon.find('Cat');
  await talon.button('Why? Cat SubClassOf Pet').click();
  await talon.expectGraph('Graph of justification 1');
  // The one arrow lies in the middle of the picture.
  await page.getByRole('img', { name: 'Graph of justification 1' }).click();
  await expect(talon.button('Select axiom 1')).toHaveAttribute('aria-pressed', 'true');
  await expect(talon.details.locator('[data-selected=true]')).toContainText('Pet');
});

test('markup in labels stays text', async ({ talon, page }) => {
  const label = '<img src=x onerror=alert(1)><b>bold</b>';
  const axioms = `
    SubClassOf(:A :B)
    AnnotationAssertion(rdfs:label :A "${label}")
    AnnotationAssertion(rdfs:comment :A "<script>alert(2)</script>")`;
  await talon.open('markup.ofn', ontology(axioms));
  await talon.find(label);
  await expect(talon.details.getByRole('heading', { level: 2 })).toHaveText(label);
  await expect(talon.section('Annotations')).toContainText('<script>alert(2)</script>');
  await expect(talon.hierarchy.getByRole('tree')).toContainText(label);
  await talon.button(/^Why\? /).click();
  await expect(talon.card('Justification 1')).toContainText(label);
  await talon.expectGraph('Graph of justification 1');
  await expect(page.getByRole('main').locator('img, b, script')).toHaveCount(0);
});

test('text that does not parse is marked, kept and never applied', async ({ talon, page }) => {
  await talon.open('pets.ofn', ontology('SubClassOf(:Cat :Pet)'));
  await talon.find('Cat');
  await talon.appendInEditor('SubClassOf: Pett');
  await talon.button('Apply').click();
  await expect(talon.details.getByRole('alert').last()).toContainText(
    /Line \d+, column \d+: .*Pett/,
  );
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(talon.button('Undo')).toBeDisabled();

  await talon.find('Pet');
  await expect(talon.details).not.toContainText('Pett');
  await talon.button('Not applied: Cat').click();
  await expect(page.locator('.view-lines')).toContainText('Pett');
  await talon.button('Revert').click();
  await expect(talon.details).not.toContainText('Pett');
});

test('a name that is declared in the editor joins the hierarchy', async ({ talon }) => {
  await talon.open('pets.ofn', ontology('SubClassOf(:Cat :Pet)'));
  await talon.find('Cat');
  await talon.appendInEditor('SubClassOf: Hunter\nClass: Hunter');
  await talon.button('Apply').click();
  await expect(talon.row('Hunter')).toBeVisible();
  await expect(talon.statusBar).not.toContainText('Not applied');
});

test('the header of the ontology can be edited, and a class shows its named parents first', async ({
  talon,
  page,
}) => {
  const axioms = `Annotation(rdfs:comment "A small zoo")
    SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A :Z) SubClassOf(:A :M)`;
  await talon.open('test.ofn', ontology(axioms));
  await expect(talon.section('Annotations')).toContainText('A small zoo');
  await talon.section('Annotations').getByText('A small zoo').hover();
  await talon.button('Edit comment').click();
  await page.getByRole('textbox', { name: 'Value' }).fill('A large zoo');
  await page.keyboard.press('Enter');
  await talon.button("Edit the ontology's IRIs").click();
  await page.getByLabel('Version IRI').fill('http://example.org/test/2');
  await talon.expectAccessible();
  await talon.button('Apply').click();
  await expect(talon.section('Identity').getByRole('link')).toHaveCount(2);
  expect((await talon.save()).text).toBe(
    ontology(axioms).replace('small', 'large').replace('test>', '$& <http://example.org/test/2>'),
  );
  await talon.find('A');
  await expect(talon.section('SubClassOf').getByRole('listitem')).toHaveText([
    /^M/,
    /^Z/,
    /^r some B/,
  ]);
});
