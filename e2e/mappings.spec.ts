import { expect } from '@playwright/test';
import { ontology, test } from './talon-page';

const ONTOLOGIES = {
  'a.ofn': ontology('DisjointClasses(:Paper :Person) SubClassOf(:Reviewer :Person)', 'a'),
  'b.ofn': ontology('SubClassOf(:Review :Text)', 'b'),
};
const HEADER = '#curie_map:\r\n#  t: http://example.org/test#\r\n';
const KEPT = `${HEADER}subject_id\tpredicate_id\tobject_id\tconfidence\r\nt:Paper\tskos:exactMatch\tt:Text\t0,9\r\n`;
const TABLE = { 'm.sssom.tsv': `${KEPT}t:Reviewer\tskos:exactMatch\tt:Review\t0,6\r\n` };

test('mappings open with their ontologies, and a repair saves them without a row', async ({
  page,
  talon,
}) => {
  await talon.pick({ ...ONTOLOGIES, ...TABLE });
  await talon.button('Repair all').click();
  await expect(talon.card('Repair 1')).toContainText('Reviewer EquivalentTo Review');
  await expect(talon.card('Repair 2')).toContainText('Paper EquivalentTo Text');
  await expect(talon.card('Repair 3')).toBeHidden();

  await talon.showTab('Ontology');
  await page.getByRole('checkbox', { name: 'Suspect b.ofn too' }).click();
  await expect(talon.card('Repair 3')).toContainText('Review SubClassOf Text');
  await talon
    .card('Repair 1')
    .getByRole('button', { name: /^Apply/ })
    .click();
  await expect(talon.problems).toContainText('No unsatisfiable classes');

  await expect(talon.statusBar).toContainText('Kept in this browser');
  await page.reload();
  await expect(talon.problems).toContainText('No unsatisfiable classes');
  await talon.button('Save').click();
  // The numbers of the old text, and then those of the new.
  await expect(page.locator('.diff-line')).toHaveText([/^22#/, /^33subject/, /^44t:/, /^5−t:/]);
  await talon.button('Cancel').click();
  expect(await talon.save()).toEqual({ name: 'm.sssom.tsv', text: KEPT });
});

test('mappings that are dropped join the open project', async ({ talon }) => {
  await talon.open('a.ofn', ONTOLOGIES['a.ofn']);
  await talon.drop(TABLE);
  await talon.showTab('Ontology');
  await expect(talon.section('m.sssom.tsv')).toContainText('2 mappings');
  const report = talon.section('Load report');
  await expect(report).toContainText('No mapping joins two names of the loaded ontologies');
  await report.getByText(/^Mappings/).click();
  await expect(report).toContainText('No loaded ontology has <http://example.org/test#Text>');
  await talon.pick({ 'b.ofn': ONTOLOGIES['b.ofn'] }, 'Add mappings…');
  await expect(talon.problems).toContainText('Reviewer');
  await expect(report).toBeHidden();
  await talon.section('m.sssom.tsv').getByRole('button', { name: 'Leave it out' }).click();
  await expect(talon.problems).toContainText('No unsatisfiable classes');
});

test('a small window keeps the causes, the tabs and the axioms readable', async ({
  page,
  talon,
}) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  const rows = ['Reviewer\tskos:exactMatch\tt:Review\t0.6', 'Paper\tt:unheardOf\tt:Text\t1'];
  const table = KEPT + rows.map((row) => `t:${row}\r\n`).join('');
  await talon.pick({ ...ONTOLOGIES, 'matcher-output-left-to-right.sssom.tsv': table });
  await talon.problems.getByRole('option').click();
  await expect(talon.card('Justification 1')).toContainText('matcher-output');
  const controls = [
    talon.problems.getByRole('option'),
    talon.button('Accept the loaded part'),
    talon.button('Inferred'),
    ...(await page.getByRole('tab').all()),
  ];
  for (const control of controls) await expect(control).toBeInViewport({ ratio: 0.99 });
  const mapping = talon.card('Justification 1').getByText('Reviewer EquivalentTo Review');
  expect((await mapping.boundingBox())!.height, 'one line').toBeLessThan(24);

  await talon.button(/load warning/).click();
  await expect(talon.details.getByText(/This mapping was not read/).first()).toBeInViewport();
  await expect(talon.section('Your own files')).toBeHidden();
});

test('mappings bring in the other ontology that was opened with the main one', async ({
  talon,
}) => {
  await talon.pick(ONTOLOGIES);
  await expect(talon.problems).toContainText('No unsatisfiable classes');
  await talon.pick(TABLE, 'Add mappings…');
  await expect(talon.problems).toContainText('Reviewer');
  await expect(talon.section('Loaded with it')).toContainText('b.ofn');
});
