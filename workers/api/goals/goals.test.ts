import { describe, expect, it } from 'vitest';
import { keyOf } from '../../boolean/oracle';
import { finish } from '../../runtime/task';
import { Debugger } from '../debugger';
import { questionAbout } from './english';
import { loadDropped } from '../../loading/dropped';
import { ALL, diamondChain, ontologyFile, openAxioms, removing } from '../test-support';

const ZOO = [
  'SubClassOf(:Koala :Marsupial)',
  'SubClassOf(:Koala :Person)',
  'DisjointClasses(:Marsupial :Person)',
  'SubClassOf(:Joey :Koala)',
  'SubClassOf(:Student :Person)',
  'SubClassOf(:Person :Agent)',
];
const COHERENT = { unwanted: ['incoherent'], trusted: [] };

const idOf = ({ revision }, text) => revision.questions.parse(text).value;
const texts = (axioms) => axioms.map(({ text }) => text);

function repairsOf({ revision: { repairs } }, demands, order = 'size') {
  finish(repairs.searchFor(demands, order === 'size' ? order : 'likelihood').findUpTo(100));
  return finish(repairs.ranked(demands, order))(ALL).items.map(({ axioms }) =>
    texts(axioms).join(),
  );
}

describe('exploring', () => {
  it('comes to an end among 2^30 justifications, whatever the demands', () => {
    const chain = openAxioms(...diamondChain(30), 'DisjointClasses(:Z :A30)', 'SubClassOf(:Z :A0)');
    const ids = (...queries) => queries.map((text) => idOf(chain, text));
    const sizesFor = (demands) => {
      const search = chain.revision.repairs.searchFor({ trusted: [], ...demands }, 'size');
      finish(search.findUpTo(Infinity));
      expect(search.status).toMatchObject({ complete: true, smallestFirst: true });
      const distinct = new Set(search.found.map((set) => keyOf(set.map(({ id }) => id))));
      expect(distinct.size).toBe(search.found.length);
      return search.found.map(({ length }) => length);
    };
    const pairs = (count) => Array(count).fill(2);
    const unwanted = ids('A0 SubClassOf A30');
    expect(sizesFor({ unwanted })).toEqual(pairs(120));
    expect(sizesFor({ unwanted, trusted: ids('A0 SubClassOf L0') })).toEqual(pairs(118));
    expect(sizesFor({ unwanted, wanted: ids('A0 SubClassOf A10') })).toEqual(pairs(80));
    expect(sizesFor({ unwanted, wanted: unwanted })).toEqual([]);
    expect(sizesFor(COHERENT)).toEqual([1, 1, ...pairs(120)]);
  });

  it('narrows to what is trusted and wanted, and names the demands that clash', () => {
    const zoo = openAxioms(...ZOO);
    const trusted = [idOf(zoo, 'Marsupial DisjointWith Person')];
    const wanted = [idOf(zoo, 'Joey SubClassOf Marsupial')];
    expect(repairsOf(zoo, COHERENT)).toHaveLength(3);
    expect(repairsOf(zoo, { ...COHERENT, trusted, wanted })).toEqual(['Koala SubClassOf Person']);

    const more = ['Student SubClassOf Agent', 'Koala SubClassOf Agent'].map((text) =>
      idOf(zoo, text),
    );
    const impossible = { ...COHERENT, trusted, wanted: [...wanted, ...more] };
    expect(repairsOf(zoo, impossible)).toEqual([]);
    const clash = finish(zoo.revision.repairs.searchFor(impossible).clash.run());
    expect(clash.map(({ kind, axiom }) => axiom?.text ?? kind)).toEqual([
      'coherent',
      'Joey SubClassOf Marsupial',
      'Koala SubClassOf Agent',
      'Marsupial DisjointWith Person',
    ]);
  });

  it('leaves a trusted import alone', () => {
    const main = ontologyFile(['Import(<http://example.org/upper>)', ZOO[1]]);
    const upper = ontologyFile([ZOO[0], ZOO[2]], 'upper');
    const zoo = new Debugger(loadDropped([main, upper], 'main.ofn'));
    const tests = [{ kind: 'trusted-file', subject: 'http://example.org/upper' }];
    const demands = finish(zoo.revision.tests.demandsWith(COHERENT, tests));
    expect(repairsOf(zoo, demands)).toEqual(['Koala SubClassOf Person']);
    const refused = finish(
      zoo.applyRepair(demands, removing(idOf(zoo, 'Koala SubClassOf Marsupial'))),
    );
    expect(refused.error).toBe('Koala SubClassOf Marsupial is trusted');
  });

  it('refuses a removal that loses something wanted, and changes nothing until it is done', () => {
    const zoo = openAxioms(...ZOO);
    const demands = { ...COHERENT, wanted: [idOf(zoo, 'Joey SubClassOf Marsupial')] };
    const bad = [idOf(zoo, 'Koala SubClassOf Marsupial')];
    const refusal = 'Joey SubClassOf Marsupial would no longer hold';
    expect(finish(zoo.revision.repairs.recheck(demands, bad)).refusal).toBe(refusal);
    expect(finish(zoo.applyRepair(demands, removing(...bad))).error).toBe(refusal);
    const abandoned = zoo.applyRepair(demands, removing(idOf(zoo, 'Koala SubClassOf Person')));
    expect(abandoned.next().done).toBe(false);
    expect(zoo.summary()).toMatchObject({ revision: 0, undo: null });
  });

  it('finds the small repairs among 2^30 justifications', () => {
    const chain = openAxioms(...diamondChain(30));
    const demands = { unwanted: [idOf(chain, 'A0 SubClassOf A30')], trusted: [] };
    const search = chain.revision.repairs.searchFor(demands);
    expect(Array.from({ length: 20 }, () => finish(search.next()).length)).toEqual(
      Array(20).fill(2),
    );
  });
});

describe('previewing', () => {
  it('tells what is fixed and lost, and why', () => {
    const zoo = openAxioms(...ZOO);
    const { repairs } = zoo.revision;
    const preview = finish(repairs.preview([idOf(zoo, 'Koala SubClassOf Person')]));
    expect(preview.fixed.items.map(({ label }) => label)).toEqual(['Joey', 'Koala']);
    expect(texts(preview.withdrawn.items)).toEqual(['Koala SubClassOf Person']);
    expect(preview).toMatchObject({ lostDisjointness: { total: 0 }, affected: 2 });

    const other = finish(repairs.preview([idOf(zoo, 'Student SubClassOf Person')]));
    const [lost] = other.lostDisjointness.items;
    expect(lost.text).toBe('Student DisjointWith Marsupial');
    expect(texts(finish(repairs.explainLoss(lost.id))).sort()).toEqual([
      'Marsupial DisjointWith Person',
      'Student SubClassOf Person',
    ]);
  });

  it('lists the properties that stay unsatisfiable', () => {
    const zoo = openAxioms(...ZOO, 'ObjectPropertyDomain(:hugs :Koala)');
    const left = (text) =>
      finish(zoo.revision.repairs.preview([idOf(zoo, text)])).remainingProperties.items;
    expect(left('Joey SubClassOf Koala')).toMatchObject([{ label: 'hugs' }]);
    expect(left('Koala SubClassOf Person')).toEqual([]);
  });

  it('sees a subsumption and a disjointness that rested on restrictions', () => {
    const pets = openAxioms(
      'SubClassOf(:Cow :Animal) SubClassOf(:Cat :Animal)',
      'EquivalentClasses(:Hunter ObjectSomeValuesFrom(:eats :Meat))',
      'SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Meat))',
      'SubClassOf(:Cow ObjectAllValuesFrom(:eats ObjectComplementOf(:Meat)))',
    );
    const removed = [idOf(pets, 'Cat SubClassOf eats some Meat')];
    const preview = finish(pets.revision.repairs.preview(removed));
    expect(texts(preview.lostSubsumptions.items)).toEqual(['Cat SubClassOf Hunter']);
    expect(texts(preview.lostDisjointness.items)).toEqual(['Cat DisjointWith Cow']);
  });

  it('ranks the disjointness that exposed the mistake last', () => {
    const zoo = openAxioms(...ZOO);
    expect(repairsOf(zoo, COHERENT, 'harm').at(-1)).toBe('Marsupial DisjointWith Person');
  });
});

describe('guiding', () => {
  const links = Array.from({ length: 16 }, (_, at) => `SubClassOf(:A${at} :A${at + 1})`);

  it('halves a chain with each question, and can skip or go back', () => {
    const chain = openAxioms(...links);
    const demands = { unwanted: [idOf(chain, 'A0 SubClassOf A16')], trusted: [] };
    const after = (replies) => finish(chain.revision.repairs.guide(demands, replies));
    const replies = [];
    const first = after([]);
    for (let { question } = first; question; { question } = after(replies)) {
      const [from, to] = question.axiom.text.match(/\d+/g).map(Number);
      replies.push({ axiom: question.axiom.id, answer: from <= 5 && 5 < to ? 'no' : 'yes' });
    }
    expect(replies).toHaveLength(4);
    expect(after(replies).repairs.map(({ axioms }) => texts(axioms))).toEqual([
      ['A5 SubClassOf A6'],
    ]);
    expect(after(replies.slice(0, -1)).remaining).toBe(2);

    const skipped = after([{ axiom: first.question.axiom.id, answer: 'skip' }]);
    expect(skipped.remaining).toBe(16);
    expect(skipped.question.axiom.id).not.toBe(first.question.axiom.id);
  });

  it('finds one of more repairs than it holds at a time', () => {
    const clashes = Array.from(
      { length: 12 },
      (_, at) => `SubClassOf(:A${at} :B${at}) DisjointClasses(:A${at} :B${at})`,
    );
    const many = openAxioms(...clashes);
    const isWrong = ({ text }) => text.includes('SubClassOf') === (/\d+/.exec(text)[0] % 3 === 0);
    const after = (replies) => finish(many.revision.repairs.guide(COHERENT, replies));
    const replies = [];
    for (let { question } = after([]); question; { question } = after(replies)) {
      replies.push({ axiom: question.axiom.id, answer: isWrong(question.axiom) ? 'no' : 'yes' });
    }
    expect(replies).toHaveLength(12);
    expect(after(replies).repairs.map(({ axioms }) => axioms.filter(isWrong).length)).toEqual([12]);
  });

  it.each([
    ['SubClassOf(:Koala :Animal)', 'Should every Koala be an Animal?'],
    ['DisjointClasses(:Cat :Dog)', 'Should it be impossible to be both a Cat and a Dog?'],
    ['ClassAssertion(:Cat :tom)', 'Should tom be a Cat?'],
    [
      'SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Fish))',
      'Should every Cat be related by eats to a Fish?',
    ],
    ['ObjectPropertyRange(:eats :Food)', 'Should every value of eats be a Food?'],
    ['HasKey(:Cat (:eats) ())', 'Should this axiom hold?'],
  ])('asks about %s in English', (axiom, english) => {
    const { reasoning, views } = openAxioms(axiom).revision;
    expect(questionAbout(reasoning.ontology.axioms[0], views)).toBe(english);
  });
});

describe('test cases', () => {
  const FILE = [
    'talon-tests 1',
    '# The zoo',
    'coherent',
    'consistent',
    'unwanted Joey SubClassOf Person',
    'wanted Student SubClassOf',
    '\tAgent',
    'trusted Koala SubClassOf Person',
    'trusted-file main.ofn',
    'trusted-file missing.ofn',
  ];
  const fileOf = (text) => ({ name: 'tests.txt', bytes: new TextEncoder().encode(text) });
  const outcomes = ({ revision }, cases) =>
    finish(revision.tests.runAll(cases)).map(({ passes }) => passes);

  it.each(['\n', '\r\n', '\r'])('follow the edits, and survive being written', (lineEnd) => {
    const zoo = openAxioms(...ZOO);
    const cases = zoo.revision.tests.read(fileOf(`\uFEFF${FILE.join(lineEnd)}\r\n\n`)).value;
    expect(outcomes(zoo, cases)).toEqual([false, true, false, true, true, true, null]);
    finish(zoo.applyRepair(COHERENT, removing(idOf(zoo, 'Koala SubClassOf Person'))));
    expect(outcomes(zoo, cases)).toEqual([true, true, true, true, false, true, null]);
    const { tests } = zoo.revision;
    expect(tests.read(fileOf(tests.write(cases))).value).toEqual(cases);
    expect(finish(tests.demandsWith(COHERENT, cases))).toMatchObject({
      wanted: [idOf(zoo, 'Student SubClassOf Agent')],
      trusted: [],
    });
  });

  it('keep line breaks in literals, and anonymous individuals', () => {
    const odd = openAxioms(
      'DataPropertyAssertion(:says :a "one\n\n\t# two\r\n")',
      'ClassAssertion(:A _:x)',
    );
    const { tests, reasoning, views } = odd.revision;
    const cases = reasoning.ontology.axioms.map((axiom) => ({
      kind: 'trusted',
      subject: views.record(axiom).functional,
    }));
    expect(tests.read(fileOf(tests.write(cases))).value).toEqual(cases);
    expect(outcomes(odd, cases)).toEqual([true, true]);
  });

  it('say when they are about a name that the ontology lacks', () => {
    const subject = '<http://example.org/Wombat> SubClassOf Person';
    const result = finish(openAxioms(...ZOO).revision.tests.run({ kind: 'unwanted', subject }));
    expect(result).toMatchObject({ passes: null, reasons: [{ entity: { label: 'Wombat' } }] });
  });

  it.each([
    ['', /starts with/, 1, 1],
    ['talon-tests 2', /newer/, 1, 13],
    ['talon-tests 1 coherent', /starts with/, 1, 1],
    ['talon-tests 1\n\n constructor A', /no kind of test/, 3, 2],
    ['talon-tests 1\nwanted', /expected an axiom/, 2, 7],
    ['talon-tests 1\ncoherent now', /end of the line/, 2, 10],
    ['talon-tests 1\nwanted Koala SubClassOf Persn', /Persn/, 2, 25],
    ['talon-tests 1\nwanted Koala\n\tSubClassOf Persn', /Persn/, 3, 13],
  ])('refuse %j with its place', (text, message, line, column) => {
    const { error } = openAxioms(...ZOO).revision.tests.read(fileOf(text));
    expect(error).toEqual({ message: expect.stringMatching(message), line, column });
  });
});
