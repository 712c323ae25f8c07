import { expect } from '@playwright/test';
import { diamondChain } from '../workers/api/test-support';
import { ontology, test } from './talon-page';

/** Whale is derived, though only its justification shows it. Calf has both faults. */
const ZOO = `SubClassOf(:Koala :Marsupial) SubClassOf(:Koala :Person)
  SubClassOf(:Quokka :Marsupial) SubClassOf(:Quokka :Person) DisjointClasses(:Marsupial :Person)
  SubClassOf(:Joey :Koala)
  SubClassOf(:Orca :Fish) SubClassOf(:Orca :Mammal) DisjointClasses(:Fish :Mammal)
  SubClassOf(:Whale ObjectSomeValuesFrom(:sings :Song)) ObjectPropertyDomain(:sings :Orca)
  SubClassOf(:Calf :Orca) SubClassOf(:Calf :Joey)`;

test('Problems opens on the root causes, with what each clears', async ({ talon }) => {
  await talon.open('zoo.ofn', ontology(ZOO));
  const rows = talon.problems.getByRole('option');
  await expect(rows).toHaveText([/(Koala|Quokka)\+1clears 3–4$/, /Orcaclears 2–3$/]);
  await expect(talon.problems.getByRole('status')).toHaveText('2 root causes');

  await rows.first().click();
  const marked = talon.card('Justification 1').locator('[data-selected=true]');
  await expect(marked).toContainText('DisjointWith');
  await talon.explanation.getByText('clears 3 of 6 classes, or 4 once').click();
  const note = talon.explanation.locator('details');
  await expect(note).toContainText(/2 root classes: (Koala, Quokka|Quokka, Koala)/);
  await talon.expectAccessible();

  await talon.button('Show all 7').click();
  await expect(rows.filter({ hasText: 'root' })).toHaveText([/Koala/, /Orca/, /Quokka/]);
  await expect(rows.filter({ hasText: 'Whale' })).toContainText('derived');
  await talon.button('Show causes').click();

  await talon.showTab('Repair');
  const repair = talon.explanation.getByRole('article').filter({ hasText: 'DisjointWith' });
  await repair.getByRole('button', { name: 'Apply' }).click();
  await expect(talon.reasoner).toContainText('3 unsatisfiable');
  await expect(rows).toHaveText([/Orcaclears 3$/]);
});

test('an inconsistency names its individuals', async ({ talon }) => {
  await talon.openExample('Clinical trial');
  await talon.problems.getByRole('link', { name: 'participant 102' }).click();
  await expect(talon.details.getByRole('heading', { name: 'participant 102' })).toBeVisible();
  await talon.expectAccessible();
});

test('of 2^30 justifications, the smallest comes first and only a proved axiom is in all', async ({
  talon,
}) => {
  const shortcut = [
    'SubClassOf(:A0 ObjectSomeValuesFrom(:r :B))',
    'SubClassOf(ObjectSomeValuesFrom(:r :B) :A3)',
  ];
  const axioms = [...diamondChain(30), ...shortcut, 'SubClassOf(:Start :A0)'];
  await talon.open('diamonds.ofn', ontology(axioms.join('\n')));
  await talon.ask('Start SubClassOf A30');
  await expect(talon.search).toHaveText('20 justifications there may be more');
  const steps = talon.card('Justification 1').getByRole('listitem');
  await expect(steps.filter({ hasText: 'in all' })).toHaveText([/Start SubClassOf A0/]);

  await talon.button('Smallest first').click();
  await expect(talon.button('Smallest first')).toHaveAttribute('aria-pressed', 'true');
  await expect(talon.search).toHaveText('20 justifications there may be more');
  await expect(talon.card('Justification 1')).toContainText('57 axioms');
  await expect(talon.card('Justification 10')).toContainText('57 axioms');
  await expect(steps.filter({ hasText: 'A0 SubClassOf r some B' })).toContainText('in 20');
  await expect(steps.filter({ hasText: 'in all' })).toHaveCount(1);
});

test('an explanation is copied as nested Markdown', async ({ talon, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const axioms = 'SubClassOf(Annotation(rdfs:label "*first*") :A :B)\nSubClassOf(:B :C)';
  await talon.open('small.ofn', ontology(axioms));
  await talon.ask('A SubClassOf C');
  await expect(talon.search).toContainText('all found');
  await talon.button('Copy justification 1 as Markdown').click();
  await expect(talon.button('Copied')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('# Why `A SubClassOf C`\n\nIt has 1 justification.');
  expect(copied).toContain(
    '- `A SubClassOf B` (`*first*`, `small.ofn:3`)\n  - `B SubClassOf C` (`small.ofn:4`)\n',
  );
});

test('classes and properties are counted apart', async ({ talon }) => {
  await talon.open('zoo.ofn', ontology(`${ZOO} SubObjectPropertyOf(:hums :sings)`));
  await expect(talon.problems.getByTitle('Unsatisfiable classes')).toHaveText('6');
  await expect(talon.button('Show all 8')).toBeVisible();
  await talon.button('2 unsatisfiable properties').click();
  await expect(talon.problems.getByRole('option', { name: /hums/ })).toContainText('property');
});

test('lesser problems do not crowd out the root causes', async ({ page, talon }) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  const lesser = `SubClassOf(:Bat :Flier) SubClassOf(:Bat ObjectComplementOf(:Flier))
    ObjectPropertyRange(:hunts :Bat) SubClassOf(:Lion :Cat) SubClassOf(:Cat :Lion)
    TransitiveObjectProperty(:eats) IrreflexiveObjectProperty(:eats)`;
  await talon.open('zoo.ofn', ontology(`Import(<urn:absent>) ${ZOO} ${lesser}`));
  await expect(talon.problems).toContainText('1 unstated equivalence');
  const causes = talon.problems.getByRole('listbox').first().getByRole('option');
  await expect(causes).toHaveCount(3);
  await expect(causes.last()).toBeInViewport({ ratio: 0.99 });
});
