import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Terms } from '../../owl/terms';
import { OWL, RDF } from '../../owl/vocabulary';
import { readProject } from './imports';
import { InputError } from '../input-error';
import { folderOf } from '../paths';

/** Reads the first of the files. */
function project(contents, onProgress) {
  const paths = Object.keys(contents);
  const files = {
    read: (path) => (paths.includes(path) ? Buffer.from(contents[path]) : undefined),
    list: (folder) => paths.filter((path) => folderOf(path) === folder),
  };
  return readProject(
    { name: paths[0], bytes: files.read(paths[0]) },
    files,
    new Terms(),
    onProgress,
  );
}

function turtle(iri, imports: string[] = [], body = '') {
  const header = imports.map((each) => `; owl:imports <${each}>`).join('');
  return `@prefix owl: <${OWL}> . @prefix : <urn:x#> . <${iri}> a owl:Ontology ${header} . ${body}`;
}

const catalog = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const filesOf = ({ documents }) => documents.map(({ file }) => file);
const IRI = 'http://e.org/lib/b';
const MAIN = turtle('urn:main', [IRI]);

describe('a catalog', () => {
  test.each([
    [`<uri name="${IRI}" uri="../lib/my%20b.ttl"/>`, '/lib/my b.ttl'],
    [`<uri name="${IRI}" uri="file:/lib/b.ttl"/>`, '/lib/b.ttl'],
    [`<uri name="${IRI}" uri="file:///C:/lib/b.ttl"/>`, 'C:/lib/b.ttl'],
    [`<uri name="${IRI}" uri="lib\\b.ttl"/>`, '/p/lib/b.ttl'],
    [
      `<group xml:base="lib/"><group xml:base=""><uri name="${IRI}" uri="b.ttl"/></group></group>`,
      '/p/lib/b.ttl',
    ],
    [`<rewriteURI uriStartString="http://e.org/" rewritePrefix="mirror/"/>`, '/p/mirror/lib/b'],
    [
      '<nextCatalog catalog="catalog-v001.xml"/><nextCatalog catalog="more/next.xml"/>',
      '/p/more/b.ttl',
    ],
  ])('%s', (entries, path) => {
    const result = project({
      '/p/main.ttl': MAIN,
      '/p/catalog-v001.xml': catalog(entries),
      '/p/more/next.xml': catalog(`<uri name="${IRI}" uri="b.ttl"/>`),
      '/p/sibling.ttl': turtle(IRI),
      [path]: turtle('urn:other'),
    });
    expect(result.imports).toEqual([{ iri: IRI, importedBy: '/p/main.ttl', file: path }]);
  });

  test.each([
    [catalog(`<uri name="${IRI}" uri="gone.ttl"/>`), 'points to gone.ttl'],
    ['<catalog>\n<uri', 'catalog-v001.xml:2:5'],
  ])('that fails is named as the problem: %j', (text, problem) => {
    const [status] = project({ 'main.ttl': MAIN, 'catalog-v001.xml': text }).imports;
    expect(status).toMatchObject({ file: undefined, problem: expect.stringContaining(problem) });
  });

  test.each(['http://e.org/b.ttl', 'file://e.org/b.ttl', '//e.org/b.ttl'])(
    'never leads to %s',
    (uri) => {
      const entries = catalog(`<uri name="${IRI}" uri="${uri}"/>`);
      const result = project({
        'main.ttl': MAIN,
        'catalog-v001.xml': entries,
        '/e.org/b.ttl': turtle(IRI),
      });
      expect(result.imports).toEqual([{ iri: IRI, importedBy: 'main.ttl', file: undefined }]);
    },
  );
});

describe('a sibling is found', () => {
  const padding = ':a :b :c .\n'.repeat(10_000);
  test.each([
    ['in Turtle', turtle(IRI, [], padding)],
    ['with a final separator', turtle(`${IRI}#`)],
    ['by its version IRI', turtle('urn:b', [], `<urn:b> owl:versionIRI <${IRI}> .`)],
    ['with its header last', `@prefix : <urn:x#> . ${padding} <${IRI}> a <${OWL}Ontology> .`],
    ['gzipped', gzipSync(turtle(IRI, [], padding))],
    [
      'in RDF/XML',
      `<r:RDF xmlns:r="${RDF}" xml:base="${IRI}"><Ontology xmlns="${OWL}" r:about=""/></r:RDF>`,
    ],
    ['in OWL/XML', `<Ontology xmlns="${OWL}" ontologyIRI="${IRI}"/>`],
    [
      'in functional syntax',
      '# Ontology(<urn:no>)\nPrefix(l:=<http://e.org/lib/>) Ontology(<urn:b> l:b)',
    ],
    ['in Manchester syntax', `Prefix: : <urn:x#>\nOntology: <${IRI}>`],
    ['in OBO', `format-version: 1.4\nontology: ${IRI}\n`],
  ])('%s', (_, content) => {
    const result = project({
      'p/main.ttl': MAIN,
      'p/b.owl': turtle('urn:decoy'),
      'p/junk.owl': '\0',
      'p/z.owl': content,
    });
    expect(filesOf(result)).toEqual(['p/main.ttl', 'p/z.owl']);
  });
});

test.each(['', './', '../up/', '/abs/my dir/'])(
  'relative imports count from the folder %j',
  (folder) => {
    const result = project({
      [`${folder}main.obo`]: 'format-version: 1.4\nimport: lib/pato.obo\n',
      [`${folder.replace(/^\.\//, '')}lib/pato.obo`]: 'format-version: 1.4\n',
    });
    expect(result.documents).toHaveLength(2);
  },
);

test('each file of a cycle is read once, and progress only rises', () => {
  const shares = [];
  const result = project(
    {
      'a.ttl': turtle('urn:a', ['urn:b', 'urn:c']),
      'b.ttl': turtle('urn:b', ['urn:c']),
      'c.ttl': turtle('urn:c', ['urn:a']),
    },
    (share) => shares.push(share),
  );
  expect(filesOf(result)).toEqual(['a.ttl', 'b.ttl', 'c.ttl']);
  expect(result.imports.map(({ file }) => file)).toEqual(['b.ttl', 'c.ttl', 'c.ttl', 'a.ttl']);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('declarations in imports decide what triples mean, and blank nodes stay apart', () => {
  const { documents } = project({
    'main.ttl': turtle('urn:main', [IRI], ':a :p _:x .'),
    'b.ttl': turtle(IRI, [], ':a :p _:x . :p a owl:ObjectProperty .'),
  });
  const [first, second] = documents.map(({ statements }) => statements[0].axiom);
  expect([first.kind, second.kind]).toEqual(['ObjectPropertyAssertion', 'ObjectPropertyAssertion']);
  expect(first.args[2]).not.toBe(second.args[2]);
  expect(documents[0].warnings).toEqual([]);
});

test('a malformed import is a status, and a malformed main file an error', () => {
  const malformed = turtle(IRI, [], '\n:a :b');
  const result = project({ 'main.ttl': MAIN, 'b.ttl': malformed });
  expect(filesOf(result)).toEqual(['main.ttl']);
  expect(result.imports[0]).toMatchObject({
    file: undefined,
    problem: expect.stringContaining('b.ttl:2:6'),
  });
  expect(() => project({ 'b.ttl': malformed })).toThrow(InputError);
});
