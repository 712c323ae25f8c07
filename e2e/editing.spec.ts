import { expect } from '@playwright/test';
import { ontology, test, type TalonPage } from './talon-page';

const changes = ({ page }: TalonPage) => page.getByRole('region', { name: 'What changed' });
const list = (talon: TalonPage, name: string) => changes(talon).getByRole('group', { name });
const heading = ({ details }: TalonPage) => details.getByRole('heading', { level: 2 });

async function enter({ page }: TalonPage, text: string): Promise<void> {
  await expect(page.locator('form :is(input, textarea):focus')).toBeVisible();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
}

async function create(talon: TalonPage, name: string, keys: string): Promise<void> {
  await talon.hierarchy.getByRole('tree').press(keys);
  await enter(talon, name);
  await expect(talon.row(name)).toHaveAttribute('aria-selected', 'true');
}

/** The tree takes no key behind a dialog, nor before it has marked the selection. */
async function pressOnRow(talon: TalonPage, name: string, key: string): Promise<void> {
  await expect(talon.page.getByRole('dialog')).toHaveCount(0);
  await expect(talon.reasoner).toHaveAttribute('aria-busy', 'false');
  await expect(talon.row(name)).toHaveAttribute('aria-selected', 'true');
  await expect(talon.button(/^Rename the selection/)).toBeEnabled();
  await talon.hierarchy.getByRole('tree').press(key);
}

async function add(talon: TalonPage, section: string, text: string): Promise<void> {
  await talon.button(`Add ${section}`).click();
  await enter(talon, text);
}

test('builds an ontology from nothing, breaks it and fixes it', async ({ talon, page }) => {
  await talon.button('New ontology').click();
  await page.getByRole('textbox', { name: 'Ontology IRI' }).fill('http://example.org/zoo');
  await page.keyboard.press('Enter');
  await talon.button('Create a class').click();
  await enter(talon, 'flying animal');
  await expect(talon.row('flying animal')).toHaveAttribute('aria-selected', 'true');
  await create(talon, 'Bird', 'Shift+Insert');
  await create(talon, 'Penguin', 'Insert');
  await expect(list(talon, 'Subsumptions gained')).toContainText('Penguin SubClassOf Bird');

  await add(talon, 'SubClassOf', 'eats some Fish');
  await expect(talon.details.getByRole('alert').locator('mark')).toHaveText('eats');
  await talon.expectAccessible();
  await talon.button('Create object property eats').click();
  await talon.button('Create class Fish').click();
  await expect(talon.section('SubClassOf').getByRole('listitem')).toContainText([
    'Bird',
    'eats some Fish',
  ]);
  await add(talon, 'DisjointWith', 'flying animal');
  await talon.row('Bird').click();
  await expect(heading(talon)).toHaveText('Bird');
  await add(talon, 'SubClassOf', "'flying animal'");

  await list(talon, 'Became unsatisfiable')
    .getByRole('button', { name: /^Why\? Penguin/ })
    .click();
  await expect(talon.card('Justification 1')).toContainText('DisjointWith');
  await talon.button("Switch off Bird SubClassOf 'flying animal'").click();
  await expect(list(talon, 'Became satisfiable')).toContainText('Penguin');
  await list(talon, 'Subsumptions lost')
    .getByRole('button', { name: /^Why not/ })
    .click();
  await expect(talon.verdict).toContainText('Does not hold');
  await talon.button('Answers leave out 1 switched-off axiom').click();
  await expect(talon.section('Switched off')).toContainText("Bird SubClassOf 'flying animal'");
  await talon.expectAccessible();
  expect((await talon.save()).text).toContain('SubClassOf(:Bird :flying_animal)');

  await talon.button('Switch all on').click();
  await expect(talon.reasoner).toContainText('1 unsatisfiable class');
  await talon.showTab('Description');
  await talon.button("Edit Bird SubClassOf 'flying animal'").click();
  await enter(talon, ' or Penguin');
  await expect(talon.section('SubClassOf')).toContainText("'flying animal' or Penguin");
  await expect(talon.reasoner).toContainText('Consistent');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(changes(talon)).toContainText('Undo: Edit');
  await expect(list(talon, 'Became unsatisfiable')).toContainText('Penguin');
});

test('renames, annotates and deletes, and edits general axioms', async ({ talon, page }) => {
  const general = 'SubClassOf(Annotation(rdfs:comment "kept") ObjectSomeValuesFrom(:r :A) :B)';
  await talon.open('test.ofn', ontology(`${general}\nSubClassOf(:A :B)\nSubClassOf(:C :A)`));
  await talon.find('A');
  const tree = talon.hierarchy.getByRole('tree');
  await pressOnRow(talon, 'A', 'F2');
  await enter(talon, 'ant');
  await expect(talon.row('ant')).toBeVisible();
  await expect(tree).toBeFocused();
  await talon.button('Rename ant').click();
  await talon.button('IRI').click();
  await page.getByRole('textbox', { name: 'New IRI' }).fill(':B');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('B has this IRI already.');
  await talon.expectAccessible();
  await enter(talon, 'ug');
  await expect(talon.details).toContainText('http://example.org/test#Bug');

  await add(talon, 'annotation', 'Lives in a colony');
  await talon.button('Edit comment').click();
  await enter(talon, ', as a rule');
  await expect(talon.section('Annotations')).toContainText('Lives in a colony, as a rule');
  await talon.button('Remove comment').click();
  await expect(talon.section('Annotations')).not.toContainText('colony');

  await talon.showTab('Axioms');
  await talon.button('Edit r some ant SubClassOf B').click();
  await enter(talon, ' or C');
  await expect(talon.button('Remove r some ant SubClassOf B or C')).toBeAttached();
  expect((await talon.save()).text).toMatch(/"kept"\).*:Bug.*UnionOf/);

  await pressOnRow(talon, 'ant', 'Delete');
  await expect(list(talon, 'Subsumptions lost')).toContainText('C SubClassOf ant');
  await expect(talon.row('ant')).toHaveCount(0);
  await talon.button(/^Undo: Delete ant/).click();
  await talon.showTab('Axioms');
  await expect(talon.section('General class axioms')).toContainText('r some ant');
});

test('creates properties and individuals, and reports an inconsistency', async ({ talon }) => {
  await talon.open('test.ofn', ontology('Declaration(Class(:A))'));
  await talon.showTab('Data');
  await create(talon, 'age', 'Alt+n');
  await talon.details.getByRole('checkbox', { name: 'Functional' }).click();
  await expect(talon.details.getByRole('checkbox', { name: 'Functional' })).toBeChecked();
  await talon.showTab('Individuals');
  await talon.button(/^Create under the selection/).click();
  await enter(talon, 'pingu');
  await expect(heading(talon)).toHaveText('pingu');
  await add(talon, 'Facts', 'age 3');
  await expect(talon.button('Remove pingu age 3')).toBeAttached();
  await add(talon, 'Facts', 'age 4');
  await expect(changes(talon)).toContainText('The ontology is now inconsistent');
  await changes(talon).getByRole('button', { name: 'Why?', exact: true }).click();
  await expect(talon.card('Justification 1')).toContainText('pingu age 4');
  await talon.button('Remove pingu age 4').click();
  await expect(changes(talon)).toContainText('consistent again');
});

test('marks what is out of date until the reasoner catches up', async ({ talon, page }) => {
  // Thirteen pigeons do not fit into twelve holes, which takes a tableau ages to find out.
  const places = Array.from({ length: 13 }, (_, pigeon) =>
    Array.from({ length: 12 }, (_, hole) => `P${pigeon}H${hole}`),
  );
  const holes = places[0].map(
    (_, hole) => `DisjointClasses(${places.map((each) => `:${each[hole]}`).join(' ')})`,
  );
  const defined = 'EquivalentClasses(:D ObjectSomeValuesFrom(:r :B))';
  await talon.open(
    'test.ofn',
    ontology([...holes, defined, 'SubClassOf(:A ObjectSomeValuesFrom(:r :B))'].join('\n')),
  );
  await talon.find('A');
  const inferred = talon
    .section('SubClassOf')
    .getByRole('listitem')
    .filter({ hasText: 'inferred' });
  await expect(inferred).toHaveCount(1);

  await add(talon, 'SubClassOf', places.map((each) => `(${each.join(' or ')})`).join(' and '));
  await expect(inferred).toContainText('out of date');
  await expect(changes(talon)).toContainText('Out of date');
  await expect(talon.reasoner).toContainText('Classifying');
  await expect(talon.hierarchy).toContainText('out of date');
  await expect(talon.row('A')).toHaveAccessibleName('A, inferred');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(changes(talon)).toContainText('same class hierarchy');
  await expect(inferred).not.toContainText('out of date');
  await expect(talon.hierarchy).not.toContainText('out of date');
});
