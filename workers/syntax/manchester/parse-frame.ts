import type { Statement } from '../../owl/document';
import { isLogical, type Axiom, type Entity } from '../../owl/model';
import { literalValue, type Terms } from '../../owl/terms';
import { RDFS_LABEL } from '../../owl/vocabulary';
import { ENTITY_KINDS } from '../grammar';
import { Names } from '../names';
import { Cursor, ManchesterError } from './cursor';
import { ExpressionParser } from './expressions';
import { framedNames, FrameParser } from './frames';
import { isQuotedName, typedScanner, unquote, type Lexeme } from './scanner';
import { OntologyScope, type EntityKind } from './scope';

type Range = Pick<Statement, 'start' | 'end'>;

/** An entity that the text brings into being. Its range is that of the name in its frame. */
export interface NewEntity extends Range {
  readonly entity: Entity;
  /** The rdfs:label to give it, where the typed name could not be part of an IRI. */
  readonly label: string | undefined;
}

export interface ParsedFrame {
  readonly axioms: readonly (Range & { readonly axiom: Axiom })[];
  readonly declarations: readonly NewEntity[];
}

/** OWL 2 DL lets no IRI have two kinds from one of these groups. */
const EXCLUSIVE_KINDS: readonly (readonly EntityKind[])[] = [
  ['Class', 'Datatype'],
  ['ObjectProperty', 'DataProperty', 'AnnotationProperty'],
];

/** Parses the editor's text: any number of frames and standalone axioms. Throws a `ParseError`. */
export function parseFrame(text: string, terms: Terms, names: Names): ParsedFrame {
  const scanner = typedScanner(text, names.prefixes);
  const declarations = newEntities(new Cursor(scanner), terms, names);
  const scope = new OntologyScope(terms, names, namesOf(declarations, terms, names));
  const cursor = new Cursor((offset) => refuseAnnotations(scanner(offset)));
  const axioms: ParsedFrame['axioms'][number][] = [];
  const parser = new FrameParser(new ExpressionParser(cursor, scope, terms), (statement) => {
    const { axiom, start, end } = statement;
    if (isLogical(axiom)) axioms.push({ axiom, start, end });
    else if (axiom.kind !== 'Declaration') throw new ManchesterError(ONLY_LOGICAL, statement);
  });
  cursor.locating(() => {
    while (!cursor.atEnd()) parser.block();
  });
  return { axioms, declarations };
}

const ONLY_LOGICAL = 'only logical axioms can be edited here, not annotations';

function refuseAnnotations(lexeme: Lexeme): Lexeme {
  if (lexeme.type !== 'heading' || lexeme.keyword !== 'Annotations') return lexeme;
  throw new ManchesterError(ONLY_LOGICAL, lexeme);
}

/** A name that cannot be declared is left out, so that the parser reports it. */
function newEntities(cursor: Cursor, terms: Terms, names: Names): NewEntity[] {
  const minter = new Minter(terms, names);
  const declared = new Map<Entity, NewEntity>();
  for (const { kind, name } of framedNames(cursor)) {
    const rivals = EXCLUSIVE_KINDS.find((group) => group.includes(kind)) ?? [kind];
    if (names.matches(name.text, rivals).length > 0) continue;
    const minted = minter.mint(name.text);
    if (!minted) continue;
    const entity = terms.name(kind, minted.iri);
    if (declared.has(entity)) continue;
    declared.set(entity, { entity, label: minted.label, start: name.start, end: name.end });
  }
  return [...declared.values()];
}

interface Minted {
  readonly iri: string;
  readonly label?: string;
}

class Minter {
  private readonly byName = new Map<string, Minted>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly terms: Terms,
    private readonly names: Names,
  ) {}

  /** The name of an entity of another kind makes a pun. */
  mint(typed: string): Minted | undefined {
    const [namesake, ...others] = this.names.matches(typed);
    if (namesake && others.every(({ iri }) => iri === namesake.iri)) return { iri: namesake.iri };
    const expanded = this.names.expand(typed);
    if (expanded !== undefined) return { iri: expanded };
    const isQuoted = isQuotedName(typed);
    if (!isQuoted && typed.includes(':')) return undefined;
    const name = isQuoted ? unquote(typed) : typed;
    if (name.trim() === '') return undefined;
    const minted = this.byName.get(name) ?? this.inNamespace(name);
    this.byName.set(name, minted);
    return minted;
  }

  private inNamespace(name: string): Minted {
    const namespace = this.names.namespace();
    const stem = namespace + name.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_');
    let iri = stem;
    for (let suffix = 2; this.isTaken(iri); suffix++) iri = `${stem}_${suffix}`;
    this.taken.add(iri);
    return { iri, label: iri === namespace + name ? undefined : name };
  }

  private isTaken(iri: string): boolean {
    const isInUse = (kind: EntityKind) => {
      const entity = this.terms.find(kind, iri);
      return entity !== undefined && this.names.has(entity);
    };
    return this.taken.has(iri) || ENTITY_KINDS.some(isInUse);
  }
}

function namesOf(declarations: readonly NewEntity[], terms: Terms, names: Names): Names {
  const property = terms.name('AnnotationProperty', RDFS_LABEL);
  const statements = declarations.map(({ entity, label }): Pick<Statement, 'axiom'> => {
    const subject = { kind: 'IRI', iri: entity.iri } as const;
    const value = literalValue(label ?? names.label(entity));
    return { axiom: { kind: 'AnnotationAssertion', property, subject, value } };
  });
  const entities = declarations.map(({ entity }) => entity);
  return new Names(terms, { entities, statements, prefixes: names.prefixes });
}
