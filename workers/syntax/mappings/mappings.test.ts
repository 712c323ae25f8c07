import { describe, expect, it } from 'vitest';
import { Debugger } from '../../api/debugger';
import { loadDropped } from '../../loading/dropped';
import { open } from '../../hosts/library/library';

const A = `Prefix(:=<urn:a#>) Ontology(<urn:a>
DisjointClasses(:Paper :Person) SubClassOf(:Reviewer :Person)
Declaration(ObjectProperty(:writes)) Declaration(DataProperty(:name))
Declaration(NamedIndividual(:ann)) Declaration(AnnotationProperty(:note)))`;
const B = `Prefix(:=<urn:b#>) Ontology(<urn:b> SubClassOf(:Review :Text)
Declaration(ObjectProperty(:pens)) Declaration(DataProperty(:title))
Declaration(NamedIndividual(:anne)) Declaration(AnnotationProperty(:remark)))`;

const HEADER = '# curie_map:\n#   a: urn:a#\n#   b: "urn:b#"\n';
const COLUMNS = 'subject_id predicate_id object_id confidence predicate_modifier subject_type';
const tabbed = (...rows) =>
  rows.map((row) => `${row.replaceAll(' ', '\t').replaceAll('+', ' ')}\n`).join('');
const table = (...rows) => HEADER + tabbed(COLUMNS, ...rows);
const CLASH = ['a:Paper skos:exactMatch b:Text 0.9', 'a:Reviewer skos:exactMatch b:Review 0.6'];

const cell = (first, relation, second, measure = '1.0') =>
  `<Cell><entity1 rdf:resource="urn:a#${first}"/><entity2 rdf:resource="urn:b#${second}"/>
    <measure>${measure}</measure><relation>${relation}</relation></Cell>`;
const map = (...parts: Parameters<typeof cell>) => `  <map>${cell(...parts)}</map>\n`;
const alignment = (...maps) =>
  `<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment"
xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Alignment>\n${maps.join('')}</Alignment></rdf:RDF>`;

const joined = (content, name = 'm.tsv', { files = {}, ...options } = {}) =>
  open(A, {
    name: 'a.ofn',
    files: { 'b.ofn': B, [name]: content, ...files },
    with: ['b.ofn'],
    mappings: [name],
    ...options,
  });

async function diagnoses(ontology, options = {}) {
  const sets = [];
  for await (const set of ontology.diagnoses('incoherent', options)) sets.push(set);
  return sets;
}
const places = (sets) => sets.map((set) => set.map(({ file, line }) => `${file}:${line}`).join());

async function repaired(content, name?) {
  const ontology = await joined(content, name);
  await ontology.edit({ remove: (await diagnoses(ontology))[0] });
  const [saved, ...others] = await ontology.save();
  expect([saved.name, saved.losses, others]).toEqual([name ?? 'm.tsv', [], []]);
  return Buffer.from(saved.bytes);
}

describe('SSSOM', () => {
  it.each([
    ['a:Paper skos:exactMatch b:Text', 'Paper EquivalentTo Text'],
    ['a:Paper skos:broadMatch b:Text', 'Paper SubClassOf Text', 'Text SubClassOf Paper'],
    ['a:Paper skos:narrowMatch b:Text', 'Text SubClassOf Paper', 'Paper SubClassOf Text'],
    ['a:Paper rdfs:subClassOf <urn:b#Text>', 'Paper SubClassOf Text', 'Text SubClassOf Paper'],
    ['a:Paper owl:disjointWith b:Text', 'Paper DisjointWith Review'],
    ['a:writes owl:equivalentProperty b:pens', 'writes EquivalentTo pens'],
    ['a:writes owl:inverseOf b:pens', 'writes InverseOf pens'],
    ['a:name skos:broadMatch b:title', 'name SubPropertyOf title', 'title SubPropertyOf name'],
    ['a:ann skos:exactMatch b:anne', 'ann SameAs anne'],
    ['a:ann rdf:type b:Review', 'ann Type Text'],
    ['a:Reviewer b:pens b:Review', 'Reviewer SubClassOf pens some Text'],
    ['a:ann b:pens b:anne', 'ann pens anne', 'anne pens ann'],
  ])('reads %s', async (row, follows, fails = 'Person SubClassOf Text') => {
    const ontology = await joined(table(row));
    expect(ontology.warnings).toEqual([]);
    expect((await ontology.entails(follows)).entailed).toBe(true);
    expect((await ontology.entails(fails)).entailed).toBe(false);
  });

  it.each([
    ['a:Paper skos:closeMatch b:Text', false, 'skos:closeMatch has no logical meaning'],
    ['a:Paper skos:exactMatch b:Text 1 Not', false, 'the modifier Not'],
    ['a:Paper skos:exactMatch sssom:NoTermFound', false, 'NoTermFound'],
    [' skos:exactMatch b:Text 1  rdfs+literal', false, 'a literal'],
    ['#a:Paper skos:exactMatch b:Text', false, 'a comment'],
    ['a:Paper skos:exactMatch b:Text 90', true, 'the confidence "90"'],
    ['a:Paper skos:exactMatch b:pens', null, '(a class) to <urn:b#pens> (an object property)'],
    ['a:writes skos:exactMatch b:title', null, '(a data property)'],
    ['a:writes owl:equivalentClass b:pens', null, 'but mapped as a class'],
    ['a:Paper skos:exactMatch b:Text 1  owl+data+property', null, 'mapped as a data property'],
    ['a:Paper skos:exactmatch b:Text', null, 'neither a known predicate'],
    ['a:Paper skos:exactMatch b:Text 1 Maybe', null, 'predicate_modifier'],
    ['a:Paper skos:exactMatch', null, 'object_id is empty'],
    ['a:Paper skos:exactMatch b:Text 1   x', null, 'more values'],
  ])('reports %s', async (row, entailed, message) => {
    const ontology = await joined(table(row));
    expect(ontology.warnings).toEqual([
      { file: 'm.tsv', line: 5, message: expect.stringContaining(message) },
    ]);
    expect((await ontology.entails('Paper SubClassOf Text')).entailed).toBe(entailed);
  });

  it('warns of an unknown name, and has a gap if every mapping has one', async () => {
    const stray = 'a:Paper skos:exactMatch b:Txet';
    const some = await joined(table(stray, CLASH[1]));
    expect(some.warnings).toEqual([
      { file: 'm.tsv', line: 5, message: 'no loaded ontology has <urn:b#Txet>' },
    ]);
    expect((await some.entails('Paper SubClassOf Text')).entailed).toBe(false);
    const all = await joined(table(stray));
    expect(all.warnings[0].message).toContain('is one of them missing?');
    expect((await all.entails('Paper SubClassOf Text')).entailed).toBe(null);
  });

  it('passes over mappings of annotation properties', async () => {
    const ontology = await joined(
      table('a:note skos:exactMatch b:remark', 'a:Paper a:note b:Text'),
    );
    expect(ontology.warnings).toEqual([]);
  });

  it.each([
    [table('c:Paper skos:exactMatch b:Text'), 5, 'the prefix "c"'],
    [table('#N/A skos:exactMatch b:Text'), 5, '"#N/A"'],
    [table('Paper skos:exactMatch b:Text'), 5, 'PREFIX:NAME'],
    [table('"a:Paper skos:exactMatch b:Text', ...CLASH), 5, 'quotes'],
    [tabbed(COLUMNS, ...CLASH), 2, 'there is no header'],
    [`${HEADER}#  a: [\n${tabbed(COLUMNS)}`, 4, 'not valid YAML'],
    [HEADER + tabbed('subject_id object_id'), 4, 'lacks predicate_id'],
    [HEADER, null, 'no table'],
  ])('refuses a malformed table (%#)', async (text, line, message) => {
    await expect(joined(text)).rejects.toMatchObject({
      file: 'm.tsv',
      line,
      message: expect.stringContaining(message),
    });
  });

  it('finds a header beside the table', async () => {
    const files = { 'm.sssom.yml': HEADER.replace(/^# /gm, '') };
    const ontology = await joined(tabbed(COLUMNS, ...CLASH), 'm.sssom.tsv', { files });
    expect(places(await diagnoses(ontology))).toEqual(['m.sssom.tsv:3', 'm.sssom.tsv:2']);
  });

  const quoted = (text) => text.replace(/[^\t\n]+/g, (each) => `"${each.replaceAll('"', '""')}"`);
  it.each<[string, (text: string) => string | Buffer]>([
    ['clean', (text) => text],
    ['with CRLF and a mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with trailing tabs', (text) => `${text.replaceAll('\n', '\t\t\n')}\t\t\n`],
    ['quoted', (text) => quoted(text).replaceAll('\n', '\t\r\n')],
    ['with semicolons', (text) => quoted(text).replaceAll('\t', ';').replaceAll('0.', '0,')],
    ['with commas', (text) => text.replaceAll('\t', ',').replaceAll('\n', ',,\n')],
    ['with percentages', (text) => text.replace(/0\.(\d)/g, '$10%')],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('reads and repairs a table that is %s', async (_, saved) => {
    const content = saved(table(...CLASH, 'a:ann owl:sameAs b:anne'));
    const ontology = await joined(content);
    expect(ontology.warnings).toEqual([]);
    expect(places(await diagnoses(ontology))).toEqual(['m.tsv:6', 'm.tsv:5']);
    expect((await ontology.probability('Reviewer SubClassOf Paper')).probability).toBeCloseTo(0.54);
    expect(await repaired(content)).toEqual(
      Buffer.from(saved(table(CLASH[0], 'a:ann owl:sameAs b:anne'))),
    );
  });

  it('removes every row of a mapping, whole', async () => {
    const text = (...rows) =>
      HEADER + tabbed('subject_id predicate_id object_id confidence comment', ...rows);
    const again = 'b:Review owl:equivalentClass a:Reviewer 0.1 "two\nlines"';
    expect(String(await repaired(text(again, ...CLASH).trimEnd()))).toBe(text(CLASH[0]));
  });
});

describe('the Alignment format', () => {
  it.each([
    ['Paper', '=', 'Text', 'Paper EquivalentTo Text'],
    ['Paper', '&lt;', 'Text', 'Paper SubClassOf Text', 'Text SubClassOf Paper'],
    ['Paper', '<![CDATA[>]]>', 'Text', 'Text SubClassOf Paper', 'Paper SubClassOf Text'],
    ['Paper', '%', 'Text', 'Paper DisjointWith Text'],
    ['ann', 'InstanceOf', 'Text', 'ann Type Text'],
    ['Paper', 'HasInstance', 'anne', 'anne Type Paper'],
  ])(
    'reads %s %s %s',
    async (first, relation, second, follows, fails = 'Person SubClassOf Text') => {
      const ontology = await joined(alignment(map(first, relation, second)), 'm.rdf');
      expect((await ontology.entails(follows)).entailed).toBe(true);
      expect((await ontology.entails(fails)).entailed).toBe(false);
    },
  );

  it.each([
    map('Paper', '?', 'Text'),
    map('Paper', '=', 'Text').replace(/<entity2.*/, '<entity2><Class><and/></Class></entity2>'),
    '<map rdf:resource="#elsewhere"/>',
  ])('has a gap for a cell that it cannot read (%#)', async (text) => {
    const ontology = await joined(alignment(text), 'm.rdf');
    expect(ontology.warnings).toMatchObject([{ file: 'm.rdf', line: 3 }]);
    expect((await ontology.classify()).complete).toBe(false);
  });

  it('cuts a cell, and the map that holds only it', async () => {
    const kept: Parameters<typeof cell> = ['Paper', '=', 'Text', '0.9'];
    const wrong: Parameters<typeof cell> = ['Reviewer', '=', 'Review', '0.6'];
    const after = async (...maps) => String(await repaired(alignment(...maps), 'm.rdf'));
    expect(await after(map(...wrong), '<!-- x -->', map(...kept))).toBe(
      alignment('<!-- x -->', map(...kept)),
    );
    expect(await after(`  <map>${cell(...kept)}${cell(...wrong)}</map>\n`)).toBe(
      alignment(map(...kept)),
    );
  });

  it('is no ontology', async () => {
    await expect(open(alignment())).rejects.toThrow('--mappings');
    await expect(open(table())).rejects.toThrow('--mappings');
  });
});

describe('a project with mappings', () => {
  it('suspects only mappings, even certain ones, unless a file is called own', async () => {
    const text = table(...CLASH.map((row) => row.replace(/ 0.*/, '')));
    for (const method of [undefined, 'marco']) {
      expect(places(await diagnoses(await joined(text), { method })).sort()).toEqual([
        'm.tsv:5',
        'm.tsv:6',
      ]);
    }
    const wider = await joined(text, 'm.tsv', { owners: { 'b.ofn': 'own' } });
    expect(places(await diagnoses(wider)).sort()).toEqual(['b.ofn:1', 'm.tsv:5', 'm.tsv:6']);
  });

  it('saves what replaces a mapping in the main file', async () => {
    const ontology = await joined(table(...CLASH));
    await ontology.edit({ remove: ['Paper EquivalentTo Text'], add: ['Paper SubClassOf Text'] });
    const [main, mappings] = (await ontology.save()).map(({ bytes }) => String(Buffer.from(bytes)));
    expect(main).toContain('SubClassOf(:Paper <urn:b#Text>)');
    expect(mappings).toBe(table(CLASH[1]));
  });

  it('leaves no trace of a name that only a removed mapping had', async () => {
    const ontology = await joined(table('a:Paper skos:exactMatch b:Txet'));
    await ontology.edit({ remove: ['Paper EquivalentTo Txet'] });
    expect((await ontology.save()).map(({ bytes }) => String(Buffer.from(bytes)))).toEqual([
      table(),
    ]);
  });
});

it('refuses an edit that would change a row', () => {
  const files = Object.entries({ 'a.ofn': A, 'm.rdf': alignment(map('Paper', '=', 'Text')) });
  const inputs = files.map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const debuggee = new Debugger(
    loadDropped(inputs, 'a.ofn', undefined, { 'companion:m.rdf': 'm.rdf' }),
  );
  const axiom = debuggee.project.ontology.axioms.at(-1)!.id;
  const entity = debuggee.findEntity('Class', 'urn:a#Paper').id;
  const refused = { ok: false, error: { message: expect.stringContaining('edit m.rdf itself') } };
  expect(debuggee.edit({ kind: 'setProbability', axiom, text: '0.5' })).toMatchObject(refused);
  expect(debuggee.edit({ kind: 'rename', entity, iri: '<urn:a#Article>' })).toMatchObject(refused);
  expect(debuggee.summary().editedFiles).toEqual([]);
});
