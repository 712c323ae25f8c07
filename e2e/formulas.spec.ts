import { expect } from '@playwright/test';
import { diamondChain } from './bench/generators/diamond-chain';
import { test } from './talon-page';

test('weigh a question, change a probability, and count a billion justifications', async ({
  talon,
  page,
}) => {
  await talon.openExample('Orchard scouting');
  const probability = page.getByRole('status', { name: 'Probability' });
  await expect(probability).toContainText('Probability 0.4876');
  const own = talon.explanation.getByRole('article').filter({ hasText: '3 axioms · p 0.16' });
  await own.getByRole('button', { name: /^p 0.2:/ }).click();
  const field = page.getByRole('textbox', { name: 'Probability' });
  await field.fill('1.5');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toContainText('number from 0 to 1');
  await field.fill('');
  await field.press('Enter');
  await expect(probability).toContainText('Probability 0.83');
  await talon.button(/^Undo/).click();
  await expect(probability).toContainText('Probability 0.4876');

  await talon.showTab('Repair');
  await expect(talon.explanation.getByRole('article').first()).toContainText('Likelihood 0.4:');

  await talon.showTab('Formula');
  const count = page.getByRole('status', { name: 'Count' });
  await expect(count).toHaveText('3 justifications');
  await expect(page.getByRole('group', { name: 'Pinpointing formula' })).toContainText(/^Any of/);
  await talon.expectAccessible();
  await page.getByRole('combobox', { name: 'Method' }).selectOption('atms');
  await talon.button('Derivations').click();
  await expect(talon.explanation.getByRole('listitem').last()).toContainText('Contradiction');

  const { text, queries } = diamondChain(30);
  await talon.open('diamonds.ofn', text);
  await talon.ask(queries[0]);
  await expect(talon.explanation).toContainText('There are 1,073,741,824 justifications in all');
  await expect(probability).toHaveCount(0);
  await talon.button('See them as one formula').click();
  await talon.button('Shares').click();
  await expect(talon.explanation.getByRole('listitem').first()).toContainText('50%');
});
