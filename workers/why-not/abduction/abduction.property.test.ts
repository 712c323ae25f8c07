import { expect, test } from 'vitest';
import { isReserved } from '../../owl/ontology';
import { namesOfKind, signatureOf } from '../../owl/signature';
import { Terms } from '../../owl/terms';
import { Reasoner } from '../../reasoner/reasoner';
import { pairsOf } from '../../runtime/grouping';
import { finish } from '../../runtime/task';
import { namedOntology } from '../../testing/named-ontology';
import { Random } from '../../testing/random';
import { LOGICS, randomOntology, randomQuery } from '../../testing/random-ontology';
import { shortText } from '../../testing/reasoning';
import { seeds } from '../../testing/seeds';
import { Abduction } from './abduction';

const labelOf = ({ iri }) => iri;
const textOf = (axioms) => axioms.map(shortText).sort().join(' ');

/** What a hypothesis must be, asked of a fresh reasoner over all the axioms each time. */
function judgeOf(terms, axioms, expected) {
  const follows = (premises, goal) =>
    finish(new Reasoner(terms, [...new Set(premises)]).entails(goal)).holds;
  const subsumption = (sub, sup) => terms.make('SubClassOf', [sub, sup]);
  const names = [...signatureOf([...axioms, ...expected])];
  const inhabited = [
    terms.thing,
    ...namesOfKind(names, 'Class'),
    ...namesOfKind(names, 'ObjectProperty').map((role) =>
      terms.make('ObjectSomeValuesFrom', [role, terms.thing]),
    ),
  ]
    .map((each) => subsumption(each, terms.nothing))
    .filter((emptiness) => !follows(axioms, emptiness));
  const missing = expected.filter((goal) => !follows(axioms, goal));
  const sidesOf = ({ kind, args }) =>
    kind === 'ClassAssertion'
      ? [terms.make('ObjectOneOf', [args[1]]), args[0]]
      : kind === 'SubClassOf' && args;
  const areEqual = (one, other) => follows(axioms, terms.make('EquivalentClasses', [one, other]));
  const rewords = (axiom, goal) => {
    const [own, asked] = [sidesOf(axiom), sidesOf(goal)];
    if (!own || !asked) return false;
    const areNamed = own[1].kind === 'Class' && asked[1].kind === 'Class';
    return (
      (own[1] === asked[1] || (areNamed && areEqual(own[1], asked[1]))) &&
      areEqual(own[0], asked[0])
    );
  };
  const gives = (added) => missing.every((goal) => follows([...axioms, ...added], goal));
  const faultOf = (added) => {
    if (!gives(added)) return 'does not suffice';
    if (added.some((axiom) => gives(added.filter((each) => each !== axiom))))
      return 'is not minimal';
    if (missing.some((goal) => follows(added, goal) || added.some((each) => rewords(each, goal))))
      return 'restates';
    const isHarmless = inhabited.every((each) => follows([...axioms, ...added], each) === false);
    return isHarmless ? undefined : 'does harm';
  };
  return { missing, gives, faultOf };
}

test('every hypothesis is one, within the vocabulary', () => {
  let count = 0;
  for (const seed of seeds(20)) {
    const terms = new Terms();
    const options = { logic: LOGICS[seed % LOGICS.length], axiomCount: 6 };
    const axioms = randomOntology(terms, seed, options);
    const reasoner = new Reasoner(terms, axioms);
    const expected = [0, 1, 2, 3, 4, 5]
      .map((at) => randomQuery(terms, seed, options, at))
      .filter((query) => finish(reasoner.entails(query)).holds === false)
      .slice(0, seed % 3 === 0 ? 2 : 1);
    const names = [...signatureOf(axioms)].filter(
      (name) => !isReserved(name) && name.kind !== 'Datatype',
    );
    const forbidden = new Random(seed).several(names, seed % 2);
    const { faultOf } = judgeOf(terms, axioms, expected);
    const found = new Set();
    let steps = 0;
    for (const step of new Abduction(reasoner, {
      expected,
      forbidden,
      labelOf,
    }).hypotheses()) {
      if (++steps > 150 || found.size === 3) break;
      if (!step || step.unconfirmed.length > 0) continue;
      const hypothesis = step.axioms;
      const context = `seed ${seed}: ${textOf(hypothesis)}`;
      expect(faultOf(hypothesis), context).toBeUndefined();
      expect(
        forbidden.filter((name) => signatureOf(hypothesis).has(name)),
        context,
      ).toEqual([]);
      expect(found, context).not.toContain(textOf(hypothesis));
      found.add(textOf(hypothesis));
    }
    count += found.size;
  }
  expect(count).toBeGreaterThan(5);
});

test('beside a rule, what is confirmed stays true once the rule has its meaning', () => {
  let count = 0;
  for (const seed of seeds(12)) {
    const [terms, random] = [new Terms(), new Random(seed)];
    const two = () => random.several([':A', ':B', ':C', ':D', ':E', ':F'], 2);
    const parse = (text) => namedOntology(text, terms).axioms;
    const inclusion = () => `SubClassOf(${two().join(' ')})`;
    const [[body, head], [type, filler]] = [two(), two()];
    const axioms = parse(`${inclusion()} ${inclusion()} ${inclusion()} ClassAssertion(${type} :x)
      SubClassOf(${two()[0]} ObjectSomeValuesFrom(:r ${filler})) DisjointClasses(${head} :G)
      SubClassOf(${two()[0]} :G)`);
    const rule = parse(
      `DLSafeRule(Body(ClassAtom(${body} Variable(:v))) Head(ClassAtom(${head} Variable(:v))))`,
    );
    const meaning = parse(`ClassAssertion(ObjectUnionOf(ObjectComplementOf(${body}) ${head}) :x)`);
    const expected = parse(inclusion());
    const { faultOf } = judgeOf(terms, [...axioms, ...meaning], expected);
    const reasoner = new Reasoner(terms, [...new Set([...axioms, ...rule])]);
    let [steps, given] = [0, 0];
    for (const step of new Abduction(reasoner, { expected, labelOf }).hypotheses()) {
      if (++steps > 150 || (step && ++given > 2)) break;
      if (!step) continue;
      const fault = faultOf(step.axioms);
      const check = { 'is not minimal': 'minimal', restates: 'new', 'does harm': 'harmless' }[
        fault
      ];
      if (fault) expect(step.unconfirmed, `seed ${seed}: ${fault}`).toContain(check);
      if (!step.unconfirmed.includes('harmless')) count++;
    }
  }
  expect(count).toBeGreaterThan(2);
});

/** The simple axioms to depth 0 or 1, as the manual lists them. */
function simpleAxioms(terms, names, depth) {
  const [classes, roles, individuals] = ['Class', 'ObjectProperty', 'NamedIndividual'].map((kind) =>
    namesOfKind(names, kind),
  );
  const make = (kind, ...args) => terms.make(kind, args);
  const literals = classes.flatMap((each) => [each, make('ObjectComplementOf', each)]);
  const restrictions = (depth === 0 ? [] : roles).flatMap((role) => [
    ...[...literals, terms.thing].map((filler) => make('ObjectSomeValuesFrom', role, filler)),
    ...[...literals, terms.nothing].map((filler) => make('ObjectAllValuesFrom', role, filler)),
  ]);
  const axioms = [];
  for (const a of classes) {
    for (const each of restrictions)
      axioms.push(make('SubClassOf', a, each), make('SubClassOf', each, a));
    for (const b of classes.filter((each) => each !== a)) {
      axioms.push(make('SubClassOf', a, b), make('DisjointClasses', a, b));
      for (const c of classes.filter((each) => each !== a && each !== b)) {
        axioms.push(make('SubClassOf', make('ObjectIntersectionOf', a, b), c));
        axioms.push(make('SubClassOf', a, make('ObjectUnionOf', b, c)));
      }
    }
  }
  for (const a of individuals) {
    for (const type of [...literals, ...restrictions]) axioms.push(make('ClassAssertion', type, a));
    for (const role of roles)
      for (const b of individuals) axioms.push(make('ObjectPropertyAssertion', role, a, b));
  }
  return [...new Set(axioms)];
}

test('a search that calls itself exhaustive has found all that brute force finds', () => {
  let count = 0;
  for (const seed of seeds(8)) {
    const [terms, random, depth] = [new Terms(), new Random(seed), seed % 2];
    const axioms = randomOntology(terms, seed, {
      logic: 'ALC',
      axiomCount: 4,
      classCount: 4,
      depth: 1,
    });
    const names = [...signatureOf(axioms)].filter((name) => !isReserved(name));
    const some = (kind, most) => random.several(namesOfKind(names, kind), most);
    const [[sub, sup], [individual]] = [some('Class', 2), some('NamedIndividual', 1)];
    if (!sup) continue;
    const goal = individual
      ? terms.make('ClassAssertion', [sup, individual])
      : terms.make('SubClassOf', [sub, sup]);
    const permitted = [
      ...some('Class', 3 - depth),
      ...some('ObjectProperty', 1),
      ...some('NamedIndividual', 2 - depth),
    ];
    const abduction = new Abduction(new Reasoner(terms, axioms), {
      expected: [goal],
      permitted,
      labelOf,
    });
    const found = new Set();
    for (const hypothesis of abduction.hypotheses()) {
      if (abduction.progress.depth >= depth) break;
      if (hypothesis) found.add(textOf(hypothesis.axioms));
    }
    if (!abduction.progress.isExhaustive) continue;
    const { gives, faultOf } = judgeOf(terms, axioms, [goal]);
    const simple = simpleAxioms(terms, permitted, depth);
    const pairs = pairsOf(simple.filter((axiom) => !gives([axiom])));
    const all = [...simple.map((axiom) => [axiom]), ...pairs].filter((each) => !faultOf(each));
    expect(
      all.map(textOf).filter((each) => !found.has(each)),
      `seed ${seed}`,
    ).toEqual([]);
    count += all.length;
  }
  expect(count).toBeGreaterThan(20);
});
