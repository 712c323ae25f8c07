import { crc32 } from '@exodus/bytes/crc.js';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Random } from '../testing/random';
import { failureOf } from './loading';
import { loadDropped } from './dropped';
import { catalogOf, reportOf, warningsOf } from './report';
import { ALL, openAxioms } from '../api/test-support';

const bytesOf = (text) => new TextEncoder().encode(text);
const ontology = (name, ...imports) =>
  bytesOf(`Ontology(<urn:${name}> ${imports.map((each) => `Import(<urn:${each}>)`).join(' ')})`);
const filesOf = (contents) => Object.entries(contents).map(([name, bytes]) => ({ name, bytes }));
const zipped = (contents) => [{ name: 'p.zip', bytes: zipSync(contents) }];
const loaded = (project) => project.ontology.documents.map(({ file }) => file);

describe('a project', () => {
  const contents = {
    'README.md': bytesOf('Read me'),
    'release.owl': ontology('release'),
    'imports/a.owl': ontology('a', 'b'),
    'imports/deep/é.owl': ontology('b', 'a'),
    'src/main.owl': ontology('main', 'a'),
  };

  test.each([
    ['files', filesOf(contents), ''],
    ['a zip archive', zipped({ ...contents, '__MACOSX/._main.owl': bytesOf('\0') }), 'p.zip/'],
  ])('as %s opens at the file that brings in most', (_, files, root) => {
    const project = loadDropped(files, null);
    const expected = ['src/main.owl', 'imports/a.owl', 'imports/deep/é.owl'];
    expect(loaded(project)).toEqual(expected.map((name) => root + name));
    expect(reportOf(project)).toEqual({
      counts: { 'unused-file': 1 },
      skipCount: 0,
      mappings: [],
      unusedMappings: [],
      missingImports: [],
      alternatives: [`${root}release.owl`],
    });
  });

  test('opens at the file that is named', () => {
    const project = loadDropped(zipped(contents), 'p.zip/release.owl');
    expect([loaded(project), project.alternatives]).toEqual([
      ['p.zip/release.owl'],
      ['p.zip/src/main.owl'],
    ]);
  });

  test('prefers the editors’ file, and any ontology to a stray file', () => {
    const files = {
      'a.owl': bytesOf('?'),
      'o.owl': ontology('o'),
      'src/o-edit.owl': ontology('e'),
    };
    expect(loaded(loadDropped(filesOf(files), null))).toEqual(['src/o-edit.owl']);
  });

  test('whose main file is malformed offers the others', () => {
    const files = filesOf({ ...contents, 'src/main.owl': ontology('main', 'a').slice(0, -1) });
    expect(() => loadDropped(files, null)).toThrow(
      expect.objectContaining({ file: 'src/main.owl', line: 1, alternatives: ['release.owl'] }),
    );
  });

  test('without an ontology is refused', () => {
    const files = zipped({ 'a.md': bytesOf('Read me'), 'b.md': bytesOf('And me') });
    expect(() => loadDropped(files, null)).toThrow('no ontology was found');
  });

  test('takes the file chosen for an import, and its catalog says the same', () => {
    const files = filesOf({ 'src/m.owl': ontology('m', 'a&b'), 'my files/#1.owl': ontology('x') });
    expect(reportOf(loadDropped(files, 'src/m.owl')).missingImports).toEqual(['urn:a&b']);
    const chosen = loadDropped(files, null, undefined, { 'urn:a&b': 'my files/#1.owl' });
    expect(loaded(chosen)).toEqual(['src/m.owl', 'my files/#1.owl']);
    const catalog = { name: 'src/catalog-v001.xml', bytes: bytesOf(catalogOf(chosen)) };
    expect(loadDropped([...files, catalog], null).imports).toEqual(chosen.imports);
  });
});

describe('a file that release 0.1.0 stored reads as it did', () => {
  const text = '<urn:o> a <http://www.w3.org/2002/07/owl#Ontology> . # Café ';
  const mixed = Buffer.concat([Buffer.from(text), Buffer.of(0x80)]);
  const xml = '<?xml version="1.0" encoding="US-ASCII"?><Ontology/><!-- é -->';

  test.each([
    ['UTF-8 with a stray byte', mixed, `${text}€`],
    ['that, gzipped', gzipSync(mixed), `${text}€`],
    ['that, in an archive', zipSync({ 'o.ttl': mixed }), `${text}€`],
    ['Windows-1252', Buffer.from(text, 'latin1'), text],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16(), text],
    ['UTF-8 that claims to be ASCII', Buffer.from(xml), xml],
  ])('%s', (_, bytes, expected) => {
    const { ontology } = loadDropped([{ name: 'o', bytes, isFromFirstRelease: true }], null);
    expect(ontology.documents[0].text).toBe(expected);
  });
});

describe('a zip archive', () => {
  test('opens in the format Zip64', () => {
    const archive = Buffer.from(
      'UEsDBC0AAAAAAGFKn12/DiRK//////////8FABQAby5vZm4BABAAEQAAAAAAAAARAAAAAAAAAE9udG9sb2d5KDx1cm46bz4pUEsBAh4DLQAAAAAAYUqfXb8OJEoRAAAA/////wUADAAAAAAAAQAAAKSBAAAAAG8ub2ZuAQAIABEAAAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAD8AAAAAAAAASAAAAAAAAABQSwYHAAAAAIcAAAAAAAAAAQAAAFBLBQYAAAAAAQABAD8AAAD/////AAA=',
      'base64',
    );
    expect(loaded(loadDropped([{ name: 'p.zip', bytes: archive }], null))).toEqual(['p.zip/o.ofn']);
  });

  const [{ bytes }] = zipped({ 'o.owl': bytesOf(`Ontology(<urn:o>${' '.repeat(100_000)})`) });
  const open = (changed) => loadDropped([{ name: 'p.zip', bytes: changed }], null);
  const declaring = (size, archive = bytes) => {
    const changed = Buffer.from(archive);
    changed.writeUint32LE(size, changed.indexOf('PK\x01\x02') + 24);
    return changed;
  };

  test.each([
    ['UTF-8', Buffer.from('é')],
    ['UTF-8, with the accent apart', Buffer.from('e\u0301')],
    ['code page 437', Buffer.of(0x82)],
  ])('has names in %s', (_, accented) => {
    const mark = '@'.repeat(accented.length);
    const [archive] = zipped({
      'main.owl': ontology('main', 'a'),
      'catalog-v001.xml': bytesOf('<catalog><uri name="urn:a" uri="caf%C3%A9/a.owl"/></catalog>'),
      [`caf${mark}/a.owl`]: ontology('other'),
    });
    const text = Buffer.from(archive.bytes).toString('latin1');
    const renamed = text.replaceAll(`caf${mark}`, `caf${accented.toString('latin1')}`);
    const files = [{ ...archive, bytes: Buffer.from(renamed, 'latin1') }];
    const opened = (main) => loaded(loadDropped(files, main)).map((name) => name.normalize());
    expect(opened(null)).toEqual(['p.zip/main.owl', 'p.zip/café/a.owl']);
    expect(opened('p.zip/café/a.owl')).toEqual(['p.zip/café/a.owl']);
  });

  test('takes a name from its Unicode field', () => {
    const field = Buffer.concat([Buffer.alloc(5, 1), Buffer.from('猫.owl')]);
    field.writeUint32LE(crc32(bytesOf('_.owl')), 1);
    const [archive] = zipped({ '_.owl': [ontology('o'), { extra: { 0x7075: field } }] });
    expect(loaded(open(archive.bytes))).toEqual(['p.zip/猫.owl']);
  });

  test('is held to the sizes that it declares', () => {
    const stored = zipSync({ 'o.owl': ontology('o') }, { level: 0 });
    expect(() => open(declaring(1100e6, stored))).toThrow('larger than the limit');
    expect(() => open(declaring(10))).toThrow('damaged');
    expect(() => open(declaring(200_000))).toThrow('damaged');
  });

  test('that is truncated is an error', () => {
    for (let length = 3; length < bytes.length; length++) {
      expect(() => open(bytes.subarray(0, length))).toThrow('damaged or truncated');
    }
  });

  test('that is mutated gives its content or an error about a file', () => {
    const random = new Random(5);
    const outcomes = Array.from({ length: 300 }, () => {
      try {
        const changed = bytes.with(random.below(bytes.length), random.below(256));
        return open(changed).ontology.documents[0].ontologyIri;
      } catch (error) {
        return failureOf(error).file === null ? error.stack : 'error';
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['urn:o', 'error']));
  });
});

test('warnings have kinds and lines, and those that may hide an axiom can be told', () => {
  const turtle = `@prefix : <urn:> . @prefix swrl: <http://www.w3.org/2003/11/swrl#> .
    :o a owl:Ontology ; owl:imports :lost , <t.obo> .
    :A a owl:Class ; rdfs:subClassOf :B .
    :A rdfs:subClassOf [ owl:someValuesFrom :A ] .
    [] a owl:Annotation ; rdfs:label "stray" .
    [] a swrl:Imp ; swrl:body ([ a swrl:BuiltinAtom ; swrl:builtin :odd ; swrl:arguments (1) ]) ; swrl:head () .`;
  const obo = Buffer.from('format-version: 1.4\n[Term]\nid: T:1\ncolour: ros\xE9\n', 'latin1');
  const project = loadDropped(filesOf({ 'o.ttl': bytesOf(turtle), 't.obo': obo }), 'o.ttl');
  const places = (filter) => [
    ...new Set(warningsOf(project, ALL, filter).items.map(({ file, line }) => `${file}:${line}`)),
  ];
  expect(places('missing-import')).toEqual(['o.ttl:null']);
  expect(places('guessed-type')).toEqual(['o.ttl:3']);
  expect(places('unused-triple')).toEqual(['o.ttl:4', 'o.ttl:5']);
  expect(places('skips-axiom')).toEqual(['o.ttl:4']);
  expect(places('rule')).toEqual(['o.ttl:6']);
  expect([places('unknown-obo-tag'), places('encoding')]).toEqual([['t.obo:4'], ['t.obo:4']]);
  const page = warningsOf(project, { offset: 1, count: 1 }, 'unused-triple');
  expect([page.total, page.items.length]).toEqual([reportOf(project).counts['unused-triple'], 1]);
});

test.each(['NFC', 'NFD'])('a name in %s is found however its accents are typed', (form) => {
  const { questions } = openAxioms('SubClassOf(:Café :Bar)'.normalize(form)).revision;
  const texts = ['Café SubClassOf Bar', 'SubClassOf(:Café :Bar)'];
  const spellings = texts.flatMap((text) => [text.normalize('NFC'), text.normalize('NFD')]);
  const lines = spellings.map((text) => questions.axiom(questions.parse(text).value).line);
  expect(lines).toEqual([3, 3, 3, 3]);
});
