import { slowToMinimise } from '../workers/api/test-support';
import { expect } from '@playwright/test';
import { EXAMPLES } from '../app/state/opening/examples';
import { ontology, test } from './talon-page';

test('open, why, repair, undo, why not, edit, save, reopen', async ({ talon, page }) => {
  await talon.openExample('City fleet');
  await expect(talon.reasoner).toContainText('5 unsatisfiable');
  await talon.button('Show all 5').click();
  await expect(talon.problems.getByRole('option').first()).toHaveText(/hybrid vehicle\s*root/);
  await expect(talon.problems.getByText('derived')).toHaveCount(4);

  const faulty = "'electric vehicle' SubClassOf 'zero-emission vehicle'";
  await expect(talon.card('Justification 1')).toContainText(faulty);
  await talon.expectGraph('Graph of justification 1');
  await talon.expectAccessible();

  await talon.showTab('Repair');
  const repair = talon.explanation.getByRole('article').filter({ hasText: faulty });
  await repair.getByRole('button', { name: 'Apply' }).click();
  await expect(talon.verdict).toContainText('Does not hold');
  await expect(talon.reasoner).toContainText('Consistent');
  await expect(talon.row('hybrid vehicle')).toHaveAccessibleName('hybrid vehicle, inferred');

  await talon.button(/^Undo: /).click();
  await expect(talon.reasoner).toContainText('5 unsatisfiable');
  await expect(talon.row('hybrid vehicle')).toHaveAccessibleName(/unsatisfiable/);
  await talon.button(/^Redo/).click();
  await expect(talon.reasoner).toContainText('Consistent');

  const wanted = "'cargo bike' SubClassOf 'zero-emission vehicle'";
  await talon.ask(wanted);
  await expect(talon.explanation).toContainText(
    "the witness belongs to 'cargo bike' but not to 'zero-emission vehicle'",
  );
  await talon.expectGraph('Counter-example');
  await expect(talon.elements.first()).toHaveText(/Witness.*cargo bike/);

  await talon.find('cargo bike');
  await talon.appendInEditor("SubClassOf: 'zero-emission vehicle'");
  await talon.expectAccessible();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(talon.card('Justification 1')).toContainText(wanted);
  await expect(talon.statusBar).toContainText('Unsaved changes');

  const saved = await talon.save();
  await expect(talon.statusBar).not.toContainText('Unsaved changes');
  await talon.open(`saved-${saved.name}`, saved.text);
  await expect(talon.reasoner).toContainText('Consistent');
  await talon.ask(wanted);
  await expect(talon.verdict).toContainText('Holds');
});

test('each example gives its stated answer', async ({ talon }) => {
  for (const { title, syntax, justifications } of EXAMPLES) {
    await talon.openExample(title);
    await expect(talon.statusBar).toContainText(syntax);
    await expect(talon.problems).not.toContainText(/warning|limit/);
    if (justifications === 0) await talon.expectGraph('Counter-example');
    else
      await expect(talon.search).toHaveText(
        new RegExp(`^${justifications} justifications? all found`),
      );
    await talon.button('Talon').click();
  }
});

test('Stop keeps what was found of 2^30 justifications', async ({ talon }) => {
  const diamonds = Array.from({ length: 30 }, (_, i) =>
    ['L', 'R'].map((side) => `SubClassOf(:A${i} :${side}${i}) SubClassOf(:${side}${i} :A${i + 1})`),
  );
  await talon.open('diamonds.ofn', ontology(diamonds.flat().join('\n')));
  await talon.ask('A0 SubClassOf A30');
  await expect(talon.search).toHaveText('20 justifications there may be more');
  await talon.button('Find all').click();
  await expect(talon.search).toHaveText(/\d{3} justifications searching/);
  await talon.button('Stop').click();
  await expect(talon.search).toHaveText(/\d{3} justifications stopped/);
  await talon.button('Next page').click();
  await expect(talon.card('Justification 11').getByRole('listitem')).toHaveCount(60);
  await talon.button('Find more').click();
  await expect(talon.search).toHaveText(/\d{3} justifications there may be more/);
});

test('an inconsistency is explained and repaired', async ({ talon }) => {
  await talon.openExample('Clinical trial');
  await expect(talon.problems).toContainText('The ontology is inconsistent');
  await expect(talon.hierarchy).toContainText('This is the asserted hierarchy');
  await expect(talon.card('Justification 1')).toContainText(
    "'participant 102' 'age at screening' 17",
  );
  await talon.problems.getByRole('button', { name: 'Repair' }).click();
  const repair = talon.explanation.getByRole('article').filter({ hasText: "102' 'enrolled in'" });
  await expect(repair).toBeVisible();
  await talon.expectAccessible();
  await repair.getByRole('button', { name: 'Apply' }).click();
  await expect(talon.reasoner).toContainText('Consistent');
  await expect(talon.row('person')).toBeVisible();
});

test('one repair can make every class satisfiable', async ({ talon }) => {
  await talon.open('two.ofn', ontology('SubClassOf(:A owl:Nothing) SubClassOf(:B owl:Nothing)'));
  await talon.button('Repair all').click();
  await expect(talon.card('Repair 1')).toContainText('remove 2 axioms');
  await talon.button('Apply').click();
  await expect(talon.explanation).toContainText('Repaired by removing 2 axioms');
  await expect(talon.reasoner).toContainText('Consistent');
});

test('a tautology gets one sentence, and a bad question its place and cause', async ({
  talon,
  page,
}) => {
  await talon.open('small.ofn', ontology('SubClassOf(:Cat :Animal)'));
  await talon.ask('Nothing SubClassOf Cat');
  await expect(talon.explanation).toContainText('This is a tautology');
  await talon.showTab('Repair');
  await expect(talon.explanation).toContainText('No repair exists');
  await talon.ask('Cat SubClassOf Animl');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('Animl');
  await talon.button('Answer').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await talon.row('Animal').click();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('an infinite counter-model is shown as a fragment that repeats', async ({ talon }) => {
  const chain = `
    SubClassOf(:Zero :Number)
    SubClassOf(:Zero ObjectAllValuesFrom(ObjectInverseOf(:next) owl:Nothing))
    SubClassOf(:Number ObjectSomeValuesFrom(:next :Number))
    InverseFunctionalObjectProperty(:next)`;
  await talon.open('numbers.ofn', ontology(chain));
  await talon.ask('Zero SubClassOf Nothing');
  await talon.expectGraph('Fragment of a counter-example');
  await expect(talon.explanation).toContainText('From here it goes on like');
});

test('outside OWL 2 DL, the offending axiom is named, and only what stays open is unknown', async ({
  talon,
}) => {
  const axioms = `
    TransitiveObjectProperty(:partOf)
    SubClassOf(:Wheel ObjectMaxCardinality(1 :partOf))
    SubClassOf(:Wheel ObjectSomeValuesFrom(:partOf :Axle))
    SubClassOf(:Axle ObjectSomeValuesFrom(:partOf :Car))
    TransitiveObjectProperty(:follows) IrreflexiveObjectProperty(:follows)
    SubClassOf(:Turn ObjectSomeValuesFrom(:follows :Turn))`;
  await talon.open('parts.ofn', ontology(axioms));
  await talon.problems.getByRole('button', { name: /limit/ }).click();
  await expect(talon.section('Limits on reasoning')).toContainText(/partOf max 1.*Transitive/);
  await talon.ask('Wheel SubClassOf partOf some (Axle and Car)');
  await expect(talon.verdict).toContainText('Holds');
  await talon.ask('Turn SubClassOf Wheel');
  await expect(talon.explanation).toContainText(/Unknown, because….*Irreflexive/);
  await talon.expectAccessible();
});

test('a large counter-model starts at its witness and grows on demand', async ({ talon }) => {
  const parts = Array.from(
    { length: 15 },
    (_, i) => `SubClassOf(:Car ObjectSomeValuesFrom(:has :Part${i}))`,
  );
  await talon.open('car.ofn', ontology(parts.join('\n')));
  await talon.ask('Car SubClassOf Part0');
  await expect(talon.explanation).toContainText('12 of 16 elements');
  await talon.button('Show more (4 neighbours hidden)').click();
  await expect(talon.elements).toHaveCount(16);
});

test('a slow search shows its progress and its proof, which outlasts a stop', async ({ talon }) => {
  await talon.open('loft.ofn', ontology(slowToMinimise().join('\n')));
  // The search for causes is as slow, so Problems lists the class.
  await talon.problems.getByRole('option', { name: /Loft/ }).click();
  const proof = talon.card('Proved, but not yet minimal');
  const { search } = talon;
  await expect(proof).toContainText('2 axioms');
  await expect(search).toContainText(/0 justifications.*cases tried/);
  await expect(talon.statusBar).toContainText(/root causes.*cases tried/);
  await talon.button('Stop').click();
  await expect(search).toContainText('0 justifications stopped');
  await expect(talon.verdict).toContainText('Holds');
  await expect(proof).toContainText('2 axioms');
  await expect(talon.card('Justification 1')).toBeHidden();
});
