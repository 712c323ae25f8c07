import { expect } from '@playwright/test';
import { test } from './talon-page';

const SOUPS = `Prefix(:=<http://example.org/soups#>) Ontology(
  SubClassOf(:Soup :Dish) SubClassOf(:Leek :Plant) DisjointClasses(:Dish :Plant) DisjointClasses(:Dish :Spice)
  SubClassOf(:Soup ObjectSomeValuesFrom(:has :Leek))
  SubClassOf(:Soup ObjectSomeValuesFrom(:has :Spice))
  SubClassOf(:Stew ObjectSomeValuesFrom(:cookedIn ObjectSomeValuesFrom(:madeOf :Iron)))
  SubClassOf(:Broth ObjectSomeValuesFrom(:holds :Leek))
  SubClassOf(:Broth ObjectAllValuesFrom(:holds :Leek))
  EquivalentClasses(:Meatless ObjectAllValuesFrom(:holds ObjectComplementOf(:Meat)))
)`;

test('a counter-model says what fails, and can be merged, filtered and contrasted', async ({
  talon,
}) => {
  const { explanation, elements } = talon;
  await talon.open('soups.ofn', SOUPS);
  await talon.ask('Soup SubClassOf Stew');
  await expect(explanation.getByRole('list', { name: 'Likely causes' })).toContainText(
    'Stew has no definition',
  );
  await expect(elements).toHaveCount(3);

  await talon.button('Merge').click();
  await expect(elements).toHaveCount(2);
  await expect(explanation).toContainText('possible, not entailed');
  await talon.button('Merge').click();

  await talon.button('Names to show').click();
  await explanation.getByRole('checkbox', { name: 'Leek' }).click();
  await expect(elements.filter({ hasText: 'is in Plant' })).toHaveCount(1);
  await talon.expectGraph('Counter-example');
  await talon.expectAccessible();
  await talon.button('Names to show').click();

  const part = explanation.getByRole('combobox', { name: 'Part to show' });
  await part.selectOption('Differences');
  await expect(elements.last()).toContainText('Iron');
  await part.selectOption('First differences');
  await expect(elements).toHaveText([/Witness/, /Example.*cookedIn/, /no class/]);
  await talon.expectGraph('Fragment of a counter-example');
});

test('a disjointness is tried, dropped, tried again and kept', async ({ talon }) => {
  const { explanation } = talon;
  await talon.open('soups.ofn', SOUPS);
  await talon.ask('Broth SubClassOf Meatless');
  const checks = explanation.getByRole('list', { name: 'What fails' });
  await expect(checks).toContainText('Element 2 is in Meat');

  await checks.getByRole('button', { name: 'Element 2' }).click();
  const classes = explanation.getByRole('group', { name: 'Classes of the selected element' });
  for (const name of ['Leek', 'Plant']) await classes.getByRole('checkbox', { name }).check();
  await classes.getByRole('button', { name: 'Try as disjoint' }).click();
  await expect(explanation).toContainText('only because the subclass is unsatisfiable');
  await talon.button('Drop').click();

  await expect(explanation).toContainText('Leek and Meat are not disjoint');
  await talon.button('Try as disjoint').click();
  await expect(explanation).toContainText('With this, it holds');
  await expect(talon.statusBar).not.toContainText('Unsaved changes');
  await talon.expectAccessible();
  await talon.button('Add to the ontology').click();
  await expect(talon.card('Justification 1')).toContainText('Leek DisjointWith Meat');
  await talon.button(/^Undo/).click();
  await expect(checks).toContainText('Element 2 is in Meat');
});

test('the Consistent badge leads to the near misses, and to the axiom that ends one', async ({
  talon,
}) => {
  const kits = `Prefix(:=<http://example.org/kits#>) Ontology(
    SubClassOf(:Kit ObjectSomeValuesFrom(:includes :Manual)) ClassAssertion(:Kit :kit1))`;
  await talon.open('kits.ofn', kits);
  await talon.button('Why is it consistent?').click();
  const causes = talon.explanation.getByRole('list', { name: 'Likely causes' });
  await expect(causes).toContainText('kit1 needs includes some Manual, and none is stated');
  await expect(talon.button('What is missing')).toBeHidden();
  await talon.expectAccessible();
  await causes.getByRole('button', { name: 'Add kit1 Type includes max 0' }).click();
  await expect(talon.reasoner).toContainText('Inconsistent');
});
