/** Random documents that use every construct, for tests of readers and writers. */
import type { DocumentContent, Statement } from '../owl/document';
import {
  isLogical,
  type Annotation,
  type AnnotationValue,
  type Axiom,
  type Construct,
  type LiteralValue,
  type Name,
  type NameOf,
  type NonLogicalAxiom,
  type Operand,
  type Resource,
  type Term,
} from '../owl/model';
import { literalValue, type Terms } from '../owl/terms';
import { OWL, RDFS, XSD } from '../owl/vocabulary';
import { ENTITY_KINDS, PRODUCTIONS, productionOf, SORTS, type Sort } from '../syntax/grammar';
import { Random } from './random';

const PREFIXES = new Map([
  ['', 'http://example.org/zoo#'],
  ['keeper.notes', 'http://example.org/notes/'],
  ['ü', 'urn:example:'],
  ['9 is no name', 'http://example.org/?a=1&b='],
]);

const LOCAL_NAMES = [
  ['a', 'b', 'c', '1st', 'x.y', 'end.', '-dash', '', 'Class', 'some', 'Annotation'],
  ['é', '熊猫', '🐨', 'a%20b', 'f(x)', "it's", 'a/b', 'a:b', 'a,b;c', 'a=b@c'],
].flat();

const TEXT_PIECES = [
  ['koala', ' ', '  ', '\n', '\r', '\r\n', '\t', '"', '"""', "'", '\\', '\\n', '\\"'],
  ['<b>', '&amp;', ']]>', '# no comment', '! no comment', '(', ')', '{', '}', '@en', '^^'],
  ['é', '熊', '🐨', '\u00A0', '\u2028'],
].flat();

const LANGUAGES = ['en', 'en-gb', 'zh-hant-tw'];
const FACETS = ['minInclusive', 'maxExclusive', 'length', 'pattern'];
const MAX_DEPTH = 3;

const BUILT_IN: Partial<Record<Name['kind'], string[]>> = {
  Class: [`${OWL}Thing`, `${OWL}Nothing`],
  ObjectProperty: [`${OWL}topObjectProperty`],
  DataProperty: [`${OWL}bottomDataProperty`],
  AnnotationProperty: [`${RDFS}label`, `${RDFS}comment`],
  Datatype: [`${RDFS}Literal`, `${XSD}integer`, `${XSD}string`],
};

/** The document is well-formed, but need not be in OWL 2 DL. No IRI names two kinds of entity. */
export function randomDocument(seed: number, terms: Terms): DocumentContent {
  return new DocumentGenerator(new Random(seed), terms).document();
}

class DocumentGenerator {
  constructor(
    private readonly random: Random,
    private readonly terms: Terms,
  ) {}

  document(): DocumentContent {
    const { random } = this;
    const ontologyIri = random.chance(70) ? this.iri('ontology') : undefined;
    return {
      ontologyIri,
      versionIri: ontologyIri && random.chance(50) ? this.iri('version') : undefined,
      prefixes: new Map([...PREFIXES].filter(() => random.chance(70))),
      imports: this.list(0, 2, () => this.iri('import')),
      annotations: this.annotations(0),
      statements: this.list(0, 20, () => this.statement()),
      warnings: [],
    };
  }

  private list<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.random.between(least, most) }, make);
  }

  private statement(): Statement {
    const axiom = this.random.chance(75) ? (this.operand('Axiom', 0) as Axiom) : this.nonLogical();
    return { axiom, annotations: this.annotations(0), start: -1, end: -1 };
  }

  private nonLogical(): NonLogicalAxiom {
    const property = this.name('AnnotationProperty');
    return this.random.choose<NonLogicalAxiom>([
      [2, () => ({ kind: 'Declaration', entity: this.name(this.random.pick(ENTITY_KINDS)) })],
      [
        3,
        () => ({
          kind: 'AnnotationAssertion',
          property,
          subject: this.resource(),
          value: this.value(),
        }),
      ],
      [
        1,
        () => ({ kind: 'SubAnnotationPropertyOf', sub: property, sup: this.name(property.kind) }),
      ],
      [1, () => ({ kind: 'AnnotationPropertyDomain', property, iri: this.iri('Class') })],
      [1, () => ({ kind: 'AnnotationPropertyRange', property, iri: this.iri('Class') })],
    ]);
  }

  private operand(sort: Sort, depth: number): Operand {
    const { random } = this;
    if (sort === 'Count') return random.pick([0, 1, 2, 1000]);
    const kinds = [...SORTS[sort].kinds];
    const leaves = kinds.filter((kind) => !PRODUCTIONS.has(kind));
    const wantsLeaf = leaves.length > 0 && (depth > MAX_DEPTH || random.chance(50));
    const kind = random.pick(wantsLeaf ? leaves : kinds);
    if (PRODUCTIONS.has(kind)) return this.compound(kind as Construct, depth + 1);
    if (kind !== 'Literal') return this.name(kind as Name['kind']);
    const { text, datatype, language } = this.literal();
    return this.terms.literal(text, datatype, language);
  }

  private compound(kind: Construct, depth: number): Term {
    const { fixed, rest, least } = productionOf(kind);
    for (;;) {
      const operands = fixed.map((sort) => this.operand(sort, depth));
      const listed = Math.max(least - fixed.length, 1);
      if (rest) operands.push(...this.list(listed, listed + 2, () => this.operand(rest, depth)));
      const term = this.terms.makeUnchecked(kind, operands);
      // Merging repeated operands can leave fewer than any syntax allows.
      if (term.args.length >= least) return term;
    }
  }

  private annotations(depth: number): Annotation[] {
    if (depth >= MAX_DEPTH || this.random.chance(65)) return [];
    return this.list(1, 2, () => ({
      property: this.name('AnnotationProperty'),
      value: this.value(),
      annotations: this.annotations(depth + 1),
    }));
  }

  private value(): AnnotationValue {
    return this.random.chance(60) ? this.literal() : this.resource();
  }

  private resource(): Resource {
    if (this.random.chance(75)) return { kind: 'IRI', iri: this.iri('Class') };
    return { kind: 'AnonymousIndividual', iri: this.name('AnonymousIndividual').iri };
  }

  private literal(): LiteralValue {
    const { random } = this;
    const text = this.list(0, 4, () => random.pick(TEXT_PIECES)).join('');
    return random.choose([
      [2, () => literalValue(text)],
      [1, () => literalValue(text, undefined, random.pick(LANGUAGES))],
      [1, () => literalValue(text, this.iri('Datatype'))],
      [1, () => literalValue(String(random.between(-9, 99)), `${XSD}integer`)],
    ]);
  }

  private name<Kind extends Name['kind']>(kind: Kind): NameOf<Kind> {
    const { random, terms } = this;
    if (kind === 'AnonymousIndividual') return terms.name(kind, `_:n${random.below(3)}`);
    if (kind === 'Facet') return terms.name(kind, XSD + random.pick(FACETS));
    const builtIn = BUILT_IN[kind];
    return terms.name(kind, builtIn && random.chance(15) ? random.pick(builtIn) : this.iri(kind));
  }

  /** Classes get the bare local names, so that some collide with keywords. */
  private iri(role: string): string {
    const namespace = this.random.pick([...PREFIXES.values()]);
    return namespace + (role === 'Class' ? '' : role) + this.random.pick(LOCAL_NAMES);
  }
}

/** What must survive writing and reading, for comparing documents that share their `Terms`. */
export function essenceOf(content: DocumentContent) {
  const { ontologyIri, versionIri, imports, annotations, statements } = content;
  const texts = statements.map(({ axiom, annotations }) =>
    canonicalJson([isLogical(axiom) ? `${axiom.kind} ${axiom.id}` : axiom, annotations]),
  );
  return { ontologyIri, versionIri, imports, annotations, statements: new Set(texts) };
}

function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) => {
    if (typeof each !== 'object' || each === null || Array.isArray(each)) return each;
    return Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

const DAMAGE = ['', ...'()<>[]{}"\\!#:=@^&/,_ \n\r\0'.split(''), '\uD83D', '99999999999999999999'];

/** The text after a few random insertions, deletions, repetitions or a truncation. */
export function mutated(text: string, seed: number): string {
  const random = new Random(seed);
  let result = text;
  for (let left = random.between(1, 3); left > 0; left--) {
    const [at, from] = [random.below(result.length), random.below(result.length)];
    const [before, after] = [result.slice(0, at), result.slice(at)];
    result = random.choose([
      [6, () => before + random.pick(DAMAGE) + after.slice(random.below(3))],
      [3, () => before + after.slice(random.below(40))],
      [3, () => before + result.slice(from, from + random.below(40)) + after],
      [2, () => before + after.replace(/.*\n/, '')],
      [2, () => before + after.replace(/\n.*/, '$&$&')],
      [1, () => before],
    ]);
  }
  return result;
}
