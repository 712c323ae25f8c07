import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const FAMILY = ontology(`
  EquivalentClasses(:Parent ObjectIntersectionOf(:Person ObjectSomeValuesFrom(:hasChild :Person)))
  SubClassOf(:Mother :Person)
  SubClassOf(:Mother ObjectSomeValuesFrom(:hasChild :Person))
  SubClassOf(:Granny :Mother)
  ClassAssertion(:Granny :ada)
  AnnotationAssertion(rdfs:label :Mother "Mãe"@pt)
  AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#altLabel> :Granny "grandmother")`);

test.beforeEach(({ talon }) => talon.open('family.ofn', FAMILY));

test('metrics, usage and the neighbourhood', async ({ talon, page }) => {
  const metrics = talon.section('Metrics');
  await expect(metrics).toContainText('Expressivity: EL');
  await expect(metrics).toContainText('In OWL 2 EL');
  await metrics.getByText('Not in OWL 2 QL').click();
  await expect(metrics.locator('details[open]')).toContainText('Parent EquivalentTo Person and');
  await talon.expectAccessible();

  await talon.find('Mother');
  await talon.showTab('Usage');
  await expect(talon.section('Usage').getByRole('listitem')).toHaveCount(3);
  await expect(talon.section('Usage')).toContainText('Granny SubClassOf Mother');

  await talon.showTab('Graph');
  await talon.expectGraph('Neighbourhood');
  await expect(talon.section('Links').getByRole('listitem')).toHaveCount(3);
  await talon.button('Why? Mother SubClassOf Parent').click();
  await expect(talon.card('Justification 1').getByRole('listitem')).toHaveCount(3);
  await talon.expectAccessible();

  const split = page.getByRole('separator', { name: 'Resize the problems' });
  const height = () => talon.hierarchy.evaluate((pane) => pane.clientHeight);
  const before = await height();
  await split.press('ArrowDown');
  await expect.poll(height).toBeLessThan(before);
});

test('a DL query lists what is entailed, and explains it', async ({ talon, page }) => {
  const field = page.getByRole('textbox', { name: 'Class expression' });
  const results = page.getByRole('listbox', { name: 'Query results' }).getByRole('option');
  const run = async (text: string) => {
    await field.fill(text);
    await field.press('Enter');
  };
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await expect(field).toBeFocused();
  await run('hasChild some Persn');
  await expect(talon.hierarchy.getByRole('alert')).toContainText('did you mean Person?');
  await run('hasChild some Person');
  await expect(results).toHaveText(['Granny', 'Mother', 'Parent']);
  await page.getByLabel('What to list').selectOption('Instances');
  await results.getByText('ada').click();
  await expect(talon.card('Justification 1')).toContainText('ada Type Granny');
  await talon.expectAccessible();
  await page.getByLabel('What to list').selectOption('Subclasses');
  await page.getByLabel('Direct only').check();
  await expect(results).toHaveText(['Parent']);
  await run('Mother and not Parent');
  await talon.button('See why').click();
  await expect(talon.explanation).toContainText('Mother and not Parent SubClassOf Nothing');
});

test('labels and notation follow the preferences, which are remembered', async ({
  talon,
  page,
}) => {
  await talon.ask('Mãe SubClassOf Parent');
  await expect(talon.card('Justification 1')).toContainText('Mother SubClassOf Person');
  await talon.button('Choose labels and notation').click();
  await page.getByLabel('Language').selectOption('Portuguese');
  await page.getByRole('combobox', { name: 'Notation' }).selectOption('dl');
  await talon.expectAccessible();
  await talon.button('Done').click();
  await expect(talon.card('Justification 1')).toContainText('Mãe ⊑ ∃hasChild.Person');

  await page.reload();
  await talon.open('other.ofn', FAMILY);
  await talon.ask('Parent SubClassOf Mother');
  await expect(talon.explanation).toContainText('belongs to Parent but not to Mãe');
  await expect(talon.explanation).toContainText('Parent ⊑ Mãe');
});

test('back and forward, and a link that restores the view', async ({ talon, page }) => {
  const heading = talon.details.getByRole('heading', { level: 2 });
  await talon.find('Granny');
  await expect(page).toHaveURL(/Granny/);
  await talon.find('Mother');
  await talon.ask('Mother SubClassOf Parent');
  await expect(page).toHaveURL(/Mother&ask=/);
  await talon.find('Person');
  await talon.button(/^Go back/).click();
  await expect(heading).toHaveText('Mother');
  await page.keyboard.press('Alt+ArrowRight');
  await expect(heading).toHaveText('Person');
  await expect(talon.button(/^Go forward/)).toBeDisabled();

  await page.getByRole('button', { name: 'Talon' }).click();
  await talon.openExample('City fleet');
  await talon.ask("'hybrid vehicle' SubClassOf Thing");
  await expect(page).toHaveURL(/city-fleet.*Thing/);
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(heading).toHaveText('hybrid vehicle');
  await expect(talon.explanation).toContainText("'hybrid vehicle' SubClassOf Thing");
});

test('search, the palette and the tree work by keyboard', async ({ talon, page }) => {
  const { keyboard } = page;
  await keyboard.press('ControlOrMeta+P');
  await keyboard.type('grandmohter');
  await expect(page.getByRole('option')).toHaveText(['Granny“grandmother”']);
  await keyboard.press('Enter');
  await expect(talon.row('Granny')).toHaveAttribute('aria-selected', 'true');

  await keyboard.press('ControlOrMeta+Shift+P');
  await expect(page.getByRole('option', { name: /^Save/ })).toBeAttached();
  await talon.expectAccessible();
  await keyboard.type('sh usa');
  await keyboard.press('Enter');
  await expect(talon.section('Usage')).toContainText('Granny occurs in 2 axioms');

  await keyboard.press('F1');
  await keyboard.type('ada');
  await keyboard.press('Enter');
  await expect(talon.section('Usage')).toContainText('ada occurs in 1 axiom');
  await keyboard.press('F1');
  await keyboard.type('browse cl');
  await keyboard.press('Enter');
  await expect(talon.row('Parent')).toBeVisible();

  await keyboard.press('F6');
  await keyboard.press('Shift+F6');
  await expect(page.getByRole('tree')).toBeFocused();
  await keyboard.type('pa');
  await expect(talon.row('Parent')).toHaveAttribute('aria-selected', 'true');
  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Go back');
  await talon.expectAccessible();
  await keyboard.press('Escape');
  await expect(page.getByRole('tree')).toBeFocused();
});
