import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openAxioms } from './test-support';

const SYNONYM = '<http://www.geneontology.org/formats/oboInOwl#hasExactSynonym>';
const labelled = (id, label) => [
  `Declaration(Class(:${id}))`,
  `AnnotationAssertion(rdfs:label :${id} "${label}")`,
];

const { browser } = openAxioms(
  ...labelled('T_0001', 'myocardial infarction'),
  `AnnotationAssertion(${SYNONYM} :T_0001 "heart attack")`,
  'AnnotationAssertion(rdfs:label :T_0001 "Herzinfarkt"@de)',
  ...labelled('T_0002', 'panic attack'),
  ...labelled('T_0003', 'attack'),
  ...labelled('T_0004', 'old attack'),
  'AnnotationAssertion(owl:deprecated :T_0004 "true"^^xsd:boolean)',
  ...labelled('T_0005', '心筋梗塞'),
  'Declaration(Class(:SpicyPizzaTopping))',
).revision;
const found = (text) => browser.search(text, 10).items.map(({ label }) => label);

test.each([
  ['attack', ['attack', 'panic attack', 'myocardial infarction', 'old attack']],
  ['myo inf', ['myocardial infarction']],
  ['myocradial infraction', ['myocardial infarction']],
  ['pnaic', ['panic attack']],
  ['herzinf', ['myocardial infarction']],
  ['T:0002', ['panic attack']],
  ['T:0009', []],
  ['梗塞', ['心筋梗塞']],
  ['topping spicy', ['SpicyPizzaTopping']],
  ['spicypizza', ['SpicyPizzaTopping']],
  ['heart infarction', []],
])('%s finds %j', (text, labels) => expect(found(text)).toEqual(labels));

test('a match names the synonym that it rests on', () => {
  expect(browser.search('heart', 1).items[0].synonym).toBe('heart attack');
  expect(browser.search('infarction', 1).items[0].synonym).toBeNull();
});

test('a label finds its own class first, and a part of a word finds all that have it', () => {
  const word = fc.stringMatching(/^[abc]{3,5}$/);
  const label = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
  const property = fc.property(fc.uniqueArray(label, { minLength: 1, maxLength: 20 }), (labels) => {
    const own = openAxioms(...labels.flatMap((each, at) => labelled(`N${at}`, each))).revision
      .browser;
    for (const each of labels) expect(own.search(each, 1).items[0].label).toBe(each);
    const part = labels[0].slice(0, 3);
    expect(own.search(part, 0).total).toBe(labels.filter((each) => each.includes(part)).length);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
