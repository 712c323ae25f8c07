import { expect } from '@playwright/test';
import { ontology, test, type TalonPage } from './talon-page';

const DEFINITION = 'A **kept** <img src=x> [animal](http://example.org/x) www.example.org';
const PETS = ontology(
  [
    'SubClassOf(:Cat :Pet)',
    'SubClassOf(:Cat ObjectSomeValuesFrom(:hunts :Mouse))',
    'SubClassOf(:Pet :Animal)',
    'ClassAssertion(:Mouse :molly)',
    'AnnotationAssertion(rdfs:label :Mouse "house mouse")',
    'AnnotationAssertion(rdfs:comment :Cat "Purrs.")',
    `AnnotationAssertion(rdfs:comment :Pet "${DEFINITION}")`,
  ].join('\n'),
);

const lines = ({ details }: TalonPage) => details.locator('.view-lines');
const mention = (talon: TalonPage, text: string) =>
  lines(talon).locator('.mention').filter({ hasText: text }).first();

async function editCat(talon: TalonPage): Promise<void> {
  await talon.open('pets.ofn', PETS);
  await talon.find('Cat');
  await talon.showTab('Edit');
  await expect(mention(talon, 'hunts')).toHaveClass(/kind-ObjectProperty/);
}

async function typeAtEnd(talon: TalonPage, text: string): Promise<void> {
  await lines(talon).click();
  await talon.page.keyboard.press('ControlOrMeta+End');
  await talon.page.keyboard.insertText(text);
}

test('completion offers what fits, and undo steps from the text into the history', async ({
  talon,
  page,
}) => {
  await editCat(talon);
  await typeAtEnd(talon, 'DisjointWith: hunts some ');
  await page.keyboard.type('mo');
  const offered = page.locator('.suggest-widget .monaco-list-row');
  await expect(offered).toHaveText([/house mouse/]);
  await talon.expectAccessible();
  await page.keyboard.press('Tab');
  await expect(lines(talon)).toContainText("DisjointWith: hunts some 'house mouse'");
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(lines(talon)).toContainText('DisjointWith: hunts some mo');
  await page.keyboard.press('ControlOrMeta+Shift+Z');

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(talon.reasoner).toContainText('1 unsatisfiable');
  await expect(mention(talon, 'Cat')).toHaveClass(/unsatisfiable/);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(lines(talon)).not.toContainText('DisjointWith');
  await expect(talon.button('Undo')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(talon.reasoner).toContainText('1 unsatisfiable');
});

test('several faults are marked at once and mended by quick fixes', async ({ talon, page }) => {
  await editCat(talon);
  await typeAtEnd(talon, 'Annotations: rdfs:label "cat"\nSubClassOf: Animla, Hunter');
  await expect(page.locator('.squiggly-error')).toHaveCount(2);
  await talon.expectAccessible();

  await talon.button('Revert').click();
  await expect(lines(talon)).not.toContainText('Hunter');
  await lines(talon).click();
  await page.keyboard.press('ControlOrMeta+Z');
  await talon.button('Change to Animal').click();
  await expect(talon.button('Change to Animal')).toHaveCount(0);

  await talon.button(/unknown class 'Hunter'/i).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Declare as class');
  await page.keyboard.press('Enter');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await talon.button('Apply').click();
  await expect(talon.row('Hunter')).toBeVisible();
  await expect(lines(talon)).toContainText('Class: cat');
});

test('a name has a hover, a definition, usages and a rename', async ({ talon, page }) => {
  await editCat(talon);
  await mention(talon, 'Pet').hover();
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText(DEFINITION);
  await expect(hover).toContainText('http://example.org/test#Pet');
  await expect(hover.locator('a, img')).toHaveCount(0);
  await talon.expectAccessible();

  await mention(talon, 'Pet').click({ modifiers: ['ControlOrMeta'] });
  await expect(lines(talon)).toContainText('Class: Pet');
  await mention(talon, 'Animal').click();
  await page.keyboard.press('F2');
  const label = page.getByRole('dialog').getByRole('textbox').first();
  await label.fill('Beast');
  await label.press('Enter');
  await mention(talon, 'Beast').click();
  await page.keyboard.press('Shift+F12');
  await expect(page.getByRole('tab', { name: 'Usage' })).toHaveAttribute('aria-selected', 'true');
  await expect(talon.details).toContainText('Pet SubClassOf Beast');
});

test('Ask completes, and the answer is marked in the editor and the source', async ({
  talon,
  page,
}) => {
  await talon.open('pets.ofn', PETS);
  const field = page.getByRole('textbox', { name: 'Ask' });
  const offered = page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  for (const [typed, best] of [
    ['ca', 'Cat'],
    ['subc', 'SubClassOf'],
    ['ani', 'Animal'],
  ]) {
    await field.pressSequentially(typed);
    await expect(offered).toHaveText([new RegExp(best)]);
    if (best === 'Cat') await talon.expectAccessible();
    await field.press('Tab');
    await expect(field).toHaveValue(new RegExp(`${best} $`));
  }
  await expect(field).toHaveValue('Cat SubClassOf Animal ');
  await field.press('Enter');

  await talon.card('Justification 1').getByRole('button', { name: 'line 5' }).click();
  const current = talon.details.locator('[aria-current=location]');
  await expect(current).toContainText('SubClassOf(:Pet :Animal)');
  await expect(current).toHaveAttribute('data-selected', 'true');
  await expect(talon.details.getByRole('img', { name: /of justification 1/ })).toHaveCount(2);
  await talon.expectAccessible();
  await expect(page.locator('link[href*=monaco], link[href*=frame-editor]')).toHaveCount(0);

  await talon.find('Pet');
  await talon.showTab('Edit');
  await expect(page.locator('.monaco-editor .gutter-mark')).toHaveCount(1);
  await expect(page.locator('.selected-axiom')).toHaveCount(1);
  await talon.showTab('Repair');
  await talon.explanation
    .getByRole('listitem')
    .filter({ hasText: 'line 5' })
    .getByRole('button')
    .first()
    .click();
  await expect(page.locator('.monaco-editor .gutter-mark.to-remove')).toHaveCount(1);
});

test('a long frame comes in parts, and a long file a window at a time', async ({ talon, page }) => {
  const axioms = Array.from({ length: 5000 }, (_, at) => `SubClassOf(:Hub :Spoke${at})`);
  await talon.open('hub.ofn', ontology(`${'\n'.repeat(500_000)}${axioms.join('\n')}`));
  await talon.find('Hub');
  await talon.showTab('Edit');
  await talon.button('Next part').click();
  await expect(talon.details).toContainText('Part 2 of 13');
  await expect(lines(talon)).toContainText('Spoke400,');

  await talon.showTab('Source');
  const current = talon.details.locator('[aria-current=location]');
  await expect(current).toContainText(':Spoke0)');
  await page.getByRole('textbox', { name: 'Go to line' }).fill('505,002');
  await page.keyboard.press('Enter');
  await expect(current).toContainText(':Spoke4999)');
  await expect(current).toBeInViewport();
  expect(await talon.details.locator('.source-row').count()).toBeLessThan(60);

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('spoke123');
  await page.keyboard.press('Enter');
  const matches = page.getByRole('status', { name: 'Matches in the text' });
  await expect(matches).toHaveText('1 of 11');
  await expect(current.locator('mark')).toHaveText('Spoke123');
  await page.keyboard.press('Shift+Enter');
  await expect(matches).toHaveText('11 of 11');
  await expect(current).toContainText(':Spoke1239)');
  await talon.expectAccessible();
  await page.keyboard.type('?');
  await talon.button('Next match').click();
  await expect(matches).toHaveText('No match');
});
