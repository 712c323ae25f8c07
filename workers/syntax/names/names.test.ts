import { describe, expect, it } from 'vitest';
import { Terms } from '../../owl/terms';
import { namedOntology } from '../../testing/named-ontology';
import { Names } from './names';

const labelled = (name, ...labels) =>
  `Declaration(Class(${name})) ` +
  labels.map((label) => `AnnotationAssertion(rdfs:label ${name} ${label})`).join(' ');

const { terms, names } = namedOntology(`
  ${labelled('obo:GO_0008150', '"processus"@fr', '"biological process"@en-GB')}
  ${labelled(':Koala', '"Coala"@pt')} AnnotationAssertion(skos:prefLabel :Koala "koala bear")
  ${labelled(':Wombat', '"Vombate"@pt')}
  ${labelled(':Q_1024', '"Ema"@pt')}
  ${labelled(':H1', '"heart"')} ${labelled(':H2', '"heart"')}
  ${labelled(':Paper')} ${labelled('other:Paper')} ${labelled('<http://third.org/Paper>')}
  ${labelled(':Domain')} ${labelled(':N', '"42"')} ${labelled(':Crohn', `"Crohn's disease"`)}
  ${labelled(':Cell')} ${labelled(':C1', '"Cell"')} ${labelled(':Cafe', '"café"')}
  ${labelled(':Eagle')} Declaration(NamedIndividual(:Eagle))
  Declaration(ObjectProperty(:language))`);

const classAt = (iri) => terms.name('Class', iri.includes(':') ? iri : `http://e.org/o#${iri}`);
const GO = 'http://purl.obolibrary.org/obo/GO_0008150';

describe('labels', () => {
  it.each([
    [GO, 'biological process'],
    ['Koala', 'koala bear'],
    ['Wombat', 'Wombat'],
    ['Q_1024', 'Ema'],
    ['Paper', 'Paper'],
    ['H1', 'heart'],
  ])('shows %s as %s', (iri, label) => expect(names.label(classAt(iri))).toBe(label));
});

it.each([
  ['H1', 'H1'],
  ['Paper', 'e.org/o'],
  ['http://third.org/Paper', 'third.org'],
  ['C1', 'C1'],
  ['Eagle', undefined],
  ['Wombat', undefined],
])('tells %s from its namesakes by %s', (iri, qualifier) => {
  expect(names.qualifier(classAt(iri))).toBe(qualifier);
});

describe('a name with percent escapes', () => {
  const SHOWN = [
    ['%C3%81rp%C3%A1d', 'Árpád'],
    ['New%20York', 'New York'],
    ['100%', '100%'],
    ['a%0Ab', 'a%0Ab'],
    ['%E2%80%AEright', '%E2%80%AEright'],
    ['%20', '%20'],
  ];
  const escaped = namedOntology(SHOWN.map(([name]) => labelled(`<urn:a#${name}>`)).join(' '));

  it.each(SHOWN)('shows %s as %s, and is found by either', (name, label) => {
    const named = escaped.terms.name('Class', `urn:a#${name}`);
    expect(escaped.names.label(named)).toBe(label);
    for (const typed of [`'${name}'`, `'${label}'`, escaped.names.written(named)]) {
      expect(escaped.names.resolve(typed, ['Class'])).toBe(named);
    }
  });
});

describe('a preference', () => {
  const RDFS_LABEL = 'http://www.w3.org/2000/01/rdf-schema#label';
  const { terms: own, content } = namedOntology(`
    ${labelled(':Tap', '"robinet"@fr', '"faucet"@en-US', '"tap"@en-GB', '"Hahn"@de')}
    AnnotationAssertion(:nickname :Tap "spigot")`);
  const tap = own.name('Class', 'http://e.org/o#Tap');

  it.each([
    [['de-AT', 'fr'], RDFS_LABEL, 'Hahn'],
    [['it', 'FR'], RDFS_LABEL, 'robinet'],
    [['en-GB'], RDFS_LABEL, 'tap'],
    [['ja'], RDFS_LABEL, 'faucet'],
    [['en-GB'], 'http://e.org/o#nickname', 'spigot'],
    [['de'], null, 'Tap'],
  ])('for %s and %s shows %s, and every label still resolves', (languages, property, label) => {
    const preferring = new Names(own, { ...content, entities: [tap] }, { languages, property });
    expect(preferring.label(tap)).toBe(label);
    for (const typed of [label, 'robinet', 'faucet', 'Hahn', 'Tap']) {
      expect(preferring.resolve(typed, ['Class'])).toBe(tap);
    }
  });
});

describe('written forms', () => {
  it.each([
    [GO, "'biological process'"],
    ['H1', 'H1'],
    ['Paper', ':Paper'],
    ['http://e.org/other#Paper', 'other:Paper'],
    ['http://third.org/Paper', '<http://third.org/Paper>'],
    ['Domain', "'Domain'"],
    ['N', "'42'"],
    ['Crohn', "'Crohn\\'s disease'"],
    ['C1', "'Cell'"],
    ['Cell', ':Cell'],
    ['Eagle', 'Eagle'],
    ['http://www.w3.org/2002/07/owl#Nothing', 'Nothing'],
  ])('writes %s as %s', (iri, written) => {
    expect(names.written(classAt(iri))).toBe(written);
    expect(names.resolve(written, ['Class'])).toBe(classAt(iri));
  });

  it("leaves a datatype's short name to the ontology", () => {
    expect(names.written(names.resolve('language', ['ObjectProperty']))).toBe('language');
    expect(names.written(names.resolve('language', ['Datatype']))).toBe('xsd:language');
  });
});

describe('lookup', () => {
  it.each(['GO:0008150', 'GO_0008150', 'obo:GO_0008150', `<${GO}>`, GO, 'processus'])(
    'finds %s',
    (typed) => expect(names.resolve(typed, ['Class'])).toBe(classAt(GO)),
  );

  it('ignores how accents are composed', () => {
    expect(names.resolve('cafe\u0301', ['Class'])).toBe(classAt('Cafe'));
  });

  it('resolves a pun by the wanted kind', () => {
    expect(names.resolve('Eagle', ['NamedIndividual']).kind).toBe('NamedIndividual');
    expect(names.resolve('Eagle', ['Class']).kind).toBe('Class');
  });

  it.each([
    ['heart', "'heart' is ambiguous: it may be H1 or H2"],
    ['Cell', "'Cell' is ambiguous: it may be 'Cell' or :Cell"],
    ['Kaola', "unknown class 'Kaola'; did you mean 'koala bear'?"],
    [':wombat', "unknown class ':wombat'; did you mean Wombat?"],
    ['process', "unknown class 'process'; did you mean 'biological process'?"],
    ['language', "'language' is an object property, not a class"],
  ])('explains why %s fails', (typed, message) => {
    expect(() => names.resolve(typed, ['Class'])).toThrow(message);
  });
});

it('reads nothing of the ontology until it is asked', () => {
  const untouchable = { [Symbol.iterator]: () => expect.unreachable() };
  const source = { entities: untouchable, statements: untouchable, prefixes: new Map() };
  const lazy = new Names(new Terms(), { ...source, prefixes: new Map([['', 'urn:x#']]) });
  expect(lazy.namespace()).toBe('urn:x#');
});
