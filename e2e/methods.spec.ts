import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

/** Each link offers two ways up. */
const diamondChain = (name: string, length: number) =>
  Array.from(
    { length },
    (_, at) => `
      SubClassOf(:${name}${at} ObjectIntersectionOf(:P${name}${at} :Q${name}${at}))
      SubClassOf(:P${name}${at} :${name}${at + 1}) SubClassOf(:Q${name}${at} :${name}${at + 1})`,
  ).join('');

const ZOO = ontology(`
  SubClassOf(:Cow ObjectAllValuesFrom(:eats :Plant))
  SubClassOf(:Cow ObjectSomeValuesFrom(:eats :Food))
  EquivalentClasses(:Grazer ObjectSomeValuesFrom(:eats :Plant))
  SubClassOf(:Cow :Ruminant) SubClassOf(:Ruminant :Grazer)
  ${diamondChain('B', 30)}`);

test('compare the methods, choose one, and stop an endless run', async ({ talon, page }) => {
  const dialog = page.getByRole('dialog', { name: 'Compare methods' });
  const row = (method: string) => dialog.getByRole('row', { name: new RegExp(`^${method} `) });
  await talon.open('zoo.ofn', ZOO);
  await talon.ask('Cow SubClassOf Grazer');
  await talon.button('Compare methods').click();
  await dialog.getByRole('combobox', { name: 'Time for each' }).selectOption('60 s');
  await expect(dialog.getByRole('status')).toContainText('finished, and agree on 2 justifications');
  await expect(row('marco')).toContainText('Agrees');
  await expect(row('satpin')).toContainText(/Does not apply.*ObjectAllValuesFrom/);
  await expect(row('satpin').getByRole('radio')).toBeDisabled();
  await talon.expectAccessible();

  await row('hitting-set-tree').getByRole('radio').check();
  await talon.button('Done').click();
  await expect(talon.button('Compare methods; using hitting-set-tree')).toBeVisible();
  await expect(talon.search).toContainText('2 justifications all found');

  await talon.ask('B0 SubClassOf B30');
  await talon.button('Compare methods').click();
  await expect(row('auto')).toContainText(/Too many to compare|Out of time/);
  await dialog.getByRole('button', { name: 'Stop' }).click();
  await expect(dialog.getByRole('status')).toContainText('No method finished');
  await expect(dialog.getByRole('row').last()).toContainText('Not run');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await expect(talon.card('Justification 1')).toContainText('60 axioms');
});
