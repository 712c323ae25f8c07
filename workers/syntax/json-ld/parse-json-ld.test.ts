import fc from 'fast-check';
import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import { RDF, RDFS, XSD_STRING } from '../../owl/vocabulary';
import { finish } from '../../runtime/task';
import { faultIn } from '../../testing/reading';
import { isLiteral } from '../rdf/graph';
import { parseJson } from './json';
import { parseJsonLd } from './parse-json-ld';

const baseIri = 'http://e.org/dir/file';
const E = 'http://e.org/';
const parse = (text) => finish(parseJsonLd(text, { baseIri }));

function ourQuads(document) {
  const graph = parse(JSON.stringify(document));
  const written = (node) => {
    if (!isLiteral(node)) return graph.isBlank(node) ? `_:b${node}` : `<${graph.iriOf(node)}>`;
    const { text, datatype, language } = graph.literalOf(node);
    const tail = language ? `@${language}` : datatype === XSD_STRING ? '' : `^^<${datatype}>`;
    return JSON.stringify(text) + tail;
  };
  const lines = Array.from({ length: graph.size }, (_, triple) =>
    [graph.subject(triple), graph.predicate(triple), graph.object(triple)].map(written).join(' '),
  );
  return [...new Set(lines)].map((line) => `${line} .\n`).join('');
}

async function expectAsReference(document) {
  const format = 'application/n-quads';
  const documentLoader = () => Promise.reject(new Error('nothing is fetched'));
  const theirs = await jsonld.toRDF(document, { base: baseIri, format, documentLoader });
  const canonical = (quads) => jsonld.canonize(quads, { inputFormat: format, format });
  expect(theirs).not.toBe('');
  expect(await canonical(ourQuads(document))).toBe(await canonical(theirs));
}

const within = (context, body) => ({ '@context': { '@vocab': E, ...context }, ...body });

describe('gives the triples of the jsonld package', () => {
  test.each(
    Object.entries({
      'the expanded form': [{ '@id': '_:a', '@type': [`${E}T`], [`${E}p`]: [{ '@id': '_:a' }] }],
      'prefixes and aliases': within(
        {
          a: 'e:a',
          e: `${E}ns#`,
          no: `${E}x`,
          yes: { '@id': `${E}y`, '@prefix': true },
          id: '@id',
        },
        { id: 'e:s', a: 1, 'no:b': 2, 'yes:c': 3, 'e://d': 4 },
      ),
      'bases and relative vocabularies': {
        '@context': [{ '@base': 'sub/' }, { '@base': '../o', '@vocab': '#' }],
        '@id': '',
        '@type': 'T',
        p: { '@id': '../up' },
      },
      coercion: within(
        { i: { '@type': '@id' }, v: { '@type': '@vocab' }, d: { '@type': 'T' }, t: `${E}term` },
        { i: ['t', 5], v: ['t', 'u'], d: ['x', 1, 1.5, true] },
      ),
      'numbers and nulls': within(
        {},
        { p: [0, -7, 1.25, 1e21, 5.0, false, null, { '@value': null }] },
      ),
      languages: within(
        { '@language': 'en', n: { '@language': null }, m: { '@container': '@language' } },
        { p: ['a', { '@value': 'b' }], n: 'c', m: { de: ['d', null], '@none': 'e' } },
      ),
      lists: within(
        { l: { '@container': '@list', '@type': '@id' } },
        {
          l: ['a', ['b'], [], { p: 1 }],
          q: { '@list': [] },
          r: { '@set': [[1], 2] },
          s: { l: { '@list': ['c'] } },
        },
      ),
      'reverse properties': within(
        { r: { '@reverse': 'p', '@type': '@id' } },
        { '@id': 's', r: 'a', '@reverse': { q: { '@id': 'b' }, r: 'c' } },
      ),
      'graphs, nests and included nodes': within(
        { n: '@nest' },
        {
          '@graph': [
            { '@id': 'a', n: [{ p: 1 }, { n: { q: 2 } }], '@included': { '@id': 'b', p: 3 } },
          ],
        },
      ),
      maps: within(
        {
          x: { '@container': '@index' },
          y: { '@container': '@index', '@index': 'key' },
          i: { '@container': '@id' },
          t: { '@container': '@type' },
        },
        {
          x: { k: [1, { p: 2 }] },
          y: { k: { '@id': 'a' } },
          i: { b: { p: 3 }, '@none': { p: 4 } },
          t: { T: ['c', { p: 5 }] },
        },
      ),
      'scoped contexts': within(
        {
          T: { '@context': { p: `${E}typed`, v: { '@type': '@id' } } },
          s: { '@context': { '@vocab': `${E}scoped/`, '@base': `${E}base/` } },
        },
        { '@type': 'T', p: { p: 1, s: { '@id': 'a', p: { p: 2 } } }, v: 'b' },
      ),
      'contexts that are reset or do not propagate': within(
        { off: null },
        {
          off: 1,
          p: [
            { '@context': null, p: 2, [`${E}q`]: 3 },
            { '@context': { '@propagate': false, p: `${E}r` }, p: { p: 4 } },
          ],
        },
      ),
    }),
  )('%s', (_, document) => expectAsReference(document));

  test('random documents', async () => {
    const context = {
      i: { '@type': '@id' },
      l: { '@container': '@list' },
      s: { '@context': { p: { '@id': `${E}inS`, '@language': 'fr' } } },
      T: { '@context': { p: `${E}inT`, i: { '@type': '@vocab' } } },
    };
    const { node } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('a', '_:x', 2, true), tie('node')),
      values: fc.oneof(tie('value'), fc.array(tie('value'), { minLength: 1, maxLength: 2 })),
      node: fc.record(
        {
          '@id': fc.constantFrom('a', 'b', '_:x'),
          '@type': fc.constantFrom('T', 'U'),
          ...Object.fromEntries(['p', 'i', 'l', 's'].map((key) => [key, tie('values')])),
        },
        { requiredKeys: [], noNullPrototype: true },
      ),
    }));
    const agrees = (body) => expectAsReference(within(context, { '@id': 'top', p: body }));
    await fc.assert(fc.asyncProperty(node, agrees), { seed: 5, numRuns: 40 });
  });
});

test('JSON is read as JSON.parse reads it', () => {
  const plain = ({ kind, value }) => {
    if (kind === 'object')
      return Object.fromEntries(value.map(({ key, json }) => [key, plain(json)]));
    return kind === 'array' ? value.map(plain) : value;
  };
  const agrees = (text) => {
    expect(plain(parseJson(text, () => {}))).toEqual(JSON.parse(text));
  };
  fc.assert(fc.property(fc.json({ stringUnit: 'binary' }), agrees), { seed: 5 });
});

test('a triple has the range of its member, or of its item', () => {
  const text = '{ "@id": "urn:s", "urn:p": 1, "urn:q": [ "a", { "@id": "urn:o" } ] }';
  const graph = parse(text);
  expect([0, 1, 2].map((triple) => text.slice(graph.start(triple), graph.end(triple)))).toEqual([
    '"urn:p": 1',
    '"a"',
    '{ "@id": "urn:o" }',
  ]);
});

test('what JSON-LD would lose is kept or reported', () => {
  const text = `{ "@id": "urn:s", "@type": "rdfs:Class", "subClassOf": "urn:o",
    "urn:p": 1, "urn:p": 12345678901234567891 }`;
  const graph = parse(text);
  expect([graph.predicate(0), graph.object(0)].map((node) => graph.iriOf(node))).toEqual([
    `${RDF}type`,
    `${RDFS}Class`,
  ]);
  expect([1, 2].map((triple) => graph.literalOf(graph.object(triple)).text)).toEqual([
    '1',
    '12345678901234567891',
  ]);
  expect(graph.warnings).toMatchObject([
    { message: expect.stringContaining('"rdfs:" is not declared') },
    { kind: 'unused-triple', skipsAxiom: true, offset: text.indexOf('"subClassOf') },
  ]);
});

test.each([
  ['{ "@context": [{}, ▸"https://e.org/c"] }', 'the context <https://e.org/c> is in another file'],
  ['{ "@context": { "@import": ▸"c.jsonld" } }', 'none is fetched'],
  ['{ "@context": { "a": ▸"b:x", "b": "a:y" } }', "the term 'a' is defined by itself"],
  ['{ "@context": { "a": ▸"b" } }', 'no absolute IRI'],
  ['{ "urn:p": { "@value": ▸[] } }', '@value must be'],
  ['{ "@reverse": { "urn:p": ▸1 } }', 'needs a node'],
  ['{ "@id": ▸1 }', '@id must be a string'],
  ['{ "a": 1, ▸}', 'expected a key'],
  ['{ "a": ▸"b\n" }', 'not closed'],
  ['{ "a": [1 ▸', 'the end of the file'],
  ['{} ▸{}', 'expected the end of the file'],
  [`${'['.repeat(10_000)}▸[`, 'at most 10000 levels'],
])('fault %# is located', (marked, message) => {
  const fault = faultIn(parse, marked);
  expect(fault).toContain(message);
  expect(fault).not.toContain('from the mark');
});
