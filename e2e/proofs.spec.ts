import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const KITCHEN = ontology(`
  EquivalentClasses(:Stew ObjectIntersectionOf(:Dish :Warm ObjectMinCardinality(3 :contains :Root)))
  ObjectPropertyDomain(:contains :Mixture)
  SubClassOf(:Mixture :Food)
  SubClassOf(:Soup :Starter) SubClassOf(:Starter :Course)
  SubClassOf(:Soup :Broth) SubClassOf(:Broth :Main) SubClassOf(:Main :Course)`);

test('the parts of an axiom that play no role are struck through', async ({ talon }) => {
  await talon.open('kitchen.ofn', KITCHEN);
  await talon.ask('Stew SubClassOf Food');
  const card = talon.card('Justification 1');
  await talon.button('Only what matters').click();
  await expect(card.getByRole('deletion')).toHaveText([
    'EquivalentTo',
    'Dish and Warm and ',
    '3',
    'Root',
  ]);
  await expect(card).toContainText('Needed: Stew SubClassOf contains min 1 Thing');
  await talon.expectAccessible();

  await talon.ask('Soup SubClassOf Course');
  await expect(card).toContainText('Every part of these axioms is needed');
  await talon.button('Only what matters').click();
  await expect(card).not.toContainText('Every part');
});

test('a proof is read by keyboard, and shares its selection', async ({ talon, page }) => {
  await talon.openExample('Clinical trial');
  await talon.showTab('Proof');
  const rows = page.getByRole('tree', { name: 'Proof' }).getByRole('treeitem');
  await expect(rows.first()).toContainText('so the ontology is inconsistent');
  await talon.expectGraph('Graph of the proof');
  await talon.expectAccessible();

  await rows.first().focus();
  await page.keyboard.press('ArrowDown');
  await expect(rows.nth(1)).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(rows).toHaveCount(2);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await expect(rows.nth(2)).toContainText('Functional: age');
  await expect(rows.nth(2)).toHaveAttribute('aria-selected', 'true');

  await talon.showTab('Why');
  await expect(talon.explanation.locator('[data-selected=true]')).toContainText('Functional: age');
});

test('a proof offers other derivations, keeps to a justification, and follows edits', async ({
  talon,
  page,
}) => {
  await talon.open('kitchen.ofn', KITCHEN);
  await talon.ask('Soup SubClassOf Course');
  await expect(talon.search).toContainText('2 justifications');
  await talon.showTab('Proof');
  const tree = page.getByRole('tree', { name: 'Proof' });
  await expect(tree).toContainText('Starter');
  await talon.button('Other ways?').click();
  await expect(tree).toContainText('Way 1 of 2');
  await talon.button('Show the next').click();
  await expect(tree).toContainText('Broth');
  await expect(tree).not.toContainText('Starter');

  const source = talon.explanation.getByRole('combobox', { name: 'From' });
  await source.selectOption('justification 1');
  await expect(tree).toContainText('Starter');
  await source.selectOption('justification 2');
  await expect(tree).toContainText('Broth');

  await talon.showTab('Repair');
  await talon.button('Apply').first().click();
  await expect(talon.verdict).toContainText('Does not hold');
  await expect(page.getByRole('tab', { name: 'Proof' })).toBeHidden();
  await talon.button('Undo').click();
  await talon.showTab('Proof');
  await expect(tree).toContainText('Starter');
});
