import { NO_ANNOTATIONS, type ReadWarning, type Statement } from '../../owl/document';
import type {
  Annotation,
  AnnotationValue,
  Axiom,
  Compound,
  LiteralValue,
  Name,
  NameOf,
  NonLogicalAxiom,
  Operand,
  Resource,
  Term,
} from '../../owl/model';
import { literalValue, MAX_NESTING, NestingError, type Terms } from '../../owl/terms';
import {
  ENTITY_KINDS,
  isEntityKind,
  isNonLogicalKind,
  PRODUCTIONS,
  SORTS,
  type Production,
  type Sort,
} from '../grammar';
import { canonical } from '../canonical';
import { buildTerm, mayEndAfter, parseCount, sortAt } from '../operands';
import { Tolerance } from '../rdf/tolerance';
import type { SpanMap } from '../span-map';
import type { Tokens } from './tokens';

export interface Scope {
  readonly terms: Terms;
  readonly warnings: ReadWarning[];
  readonly nodeSuffix: string;
  /** The IRI that the current token stands for; undefined if it is no name. */
  resolve(kind: Name['kind'] | 'IRI'): string | undefined;
}

interface Keyword {
  /** As a constant, which is quick to compare. */
  readonly text: string;
  readonly production: Production | undefined;
}

/** An expression whose operands are being read. */
interface Open {
  readonly production: Production;
  /** Where they start among all operands. */
  readonly first: number;
  readonly start: number;
  /** How many warnings there were before it. */
  readonly warnings: number;
}

/** Whether files repeat such expressions so often that they are looked up by their text. */
function recurs({ kind }: Production): boolean {
  return kind === 'ObjectSomeValuesFrom';
}

/** Parses axioms and annotations, wherever their names come from. */
export class AxiomParser {
  private depth = 0;
  private readonly tolerance: Tolerance;
  /** By the text that denotes them. */
  private readonly names: SpanMap<Name>;
  private readonly datatypes: SpanMap<string>;
  /** Large terminologies repeat these many times. */
  private readonly existentials: SpanMap<Compound>;
  private readonly keywords: SpanMap<Keyword>;
  private readonly open: Open[] = [];
  /** For each open annotation, those before it in its list. */
  private readonly outerAnnotations: (Annotation[] | undefined)[] = [];
  /** Those of all open constructs. */
  private readonly operands: Operand[] = [];
  private readonly fitsHere = ({ depth }: Compound) => this.depth + depth <= MAX_NESTING;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
  ) {
    this.tolerance = new Tolerance(scope.warnings);
    this.names = tokens.newMap();
    this.datatypes = tokens.newMap();
    this.existentials = tokens.newMap();
    this.keywords = tokens.newMap();
  }

  /** Undefined, with nothing consumed, if no axiom starts here. */
  statement(): Statement | undefined {
    const { tokens } = this;
    const { start } = tokens;
    const { text: keyword, production } = this.keyword();
    const isLogical = production?.sort === 'Axiom';
    if (!isLogical && !isNonLogicalKind(keyword)) return undefined;
    tokens.enter();
    const annotations = this.annotations();
    const axiom = isLogical
      ? (this.logical(production, start) as Axiom)
      : this.nonLogical(keyword as NonLogicalAxiom['kind']);
    this.close(keyword);
    return { axiom, annotations, start, end: tokens.previousEnd };
  }

  annotations(): readonly Annotation[] {
    const { tokens, outerAnnotations } = this;
    let found: Annotation[] | undefined;
    for (;;) {
      while (tokens.isWord('Annotation') && tokens.opensList()) {
        this.descend();
        outerAnnotations.push(found);
        found = undefined;
      }
      const annotations = found ?? NO_ANNOTATIONS;
      if (outerAnnotations.length === 0) return annotations;
      const property = this.name('AnnotationProperty');
      const annotation = { property, value: this.annotationValue(), annotations };
      found = outerAnnotations.pop();
      // An array that starts empty takes room for many.
      if (found) found.push(annotation);
      else found = [annotation];
      this.ascend('Annotation');
    }
  }

  iri(kind: Name['kind'] | 'IRI', expected = 'an IRI'): string {
    const iri = this.currentIri(kind, expected);
    this.tokens.advance();
    return iri;
  }

  private currentIri(kind: Name['kind'] | 'IRI', expected: string): string {
    const { tokens } = this;
    const isName = tokens.is('iri') || (tokens.is('word') && !this.atNodeId());
    const iri = isName ? this.scope.resolve(kind) : undefined;
    if (iri === undefined) throw tokens.unexpected(expected);
    return iri;
  }

  private keyword(): Keyword {
    const { tokens, keywords } = this;
    let keyword = tokens.valueIn(keywords);
    if (!keyword) {
      const text = canonical(tokens.text);
      tokens.enterIn(keywords, (keyword = { text, production: PRODUCTIONS.get(text) }));
    }
    return keyword;
  }

  private nonLogical(kind: NonLogicalAxiom['kind']): NonLogicalAxiom {
    if (kind === 'Declaration') return this.declaration();
    const property = this.name('AnnotationProperty');
    switch (kind) {
      case 'AnnotationAssertion': {
        const subject = this.resource('an IRI or an anonymous individual');
        return { kind, property, subject, value: this.annotationValue() };
      }
      case 'SubAnnotationPropertyOf':
        return { kind, sub: property, sup: this.name('AnnotationProperty') };
      default:
        return { kind, property, iri: this.iri('IRI') };
    }
  }

  private declaration(): NonLogicalAxiom {
    const { tokens } = this;
    const kind = this.keyword().text;
    if (!isEntityKind(kind)) throw tokens.unexpected(`one of ${ENTITY_KINDS.join(', ')}`);
    tokens.enter();
    const entity = this.name(kind);
    this.close(kind);
    return { kind: 'Declaration', entity };
  }

  /** Reads the operands of an axiom, up to its closing parenthesis. */
  private logical(production: Production, start: number): Compound {
    const { operands } = this;
    const first = operands.length;
    if (production.kind === 'HasKey') {
      operands.push(this.operand('ClassExpression'));
      this.keyProperties('PropertyExpression', operands);
      this.keyProperties('DataProperty', operands);
    } else {
      for (let sort; (sort = this.nextSort(production, first));) operands.push(this.operand(sort));
    }
    return buildTerm(production, operands, first, start, this.scope);
  }

  private keyProperties(sort: Sort, operands: Operand[]): void {
    this.tokens.expect('(', "'(' to open a list of key properties");
    while (!this.tokens.is(')')) operands.push(this.operand(sort));
    this.tokens.advance();
  }

  /** Undefined where the construct ends. */
  private nextSort(production: Production, first: number): Sort | undefined {
    const count = this.operands.length - first;
    const ends = this.tokens.is(')') && mayEndAfter(production, count);
    return ends ? undefined : sortAt(production, count);
  }

  /** It does not recurse, because a browser's worker has a small stack. */
  private operand(outermost: Sort): Operand {
    const { open, operands } = this;
    for (let sort: Sort | undefined = outermost; ;) {
      const operand = sort ? this.begin(sort) : this.end();
      if (operand !== undefined) {
        if (open.length === 0) return operand;
        operands.push(operand);
      }
      const { production, first } = open[open.length - 1];
      sort = this.nextSort(production, first);
    }
  }

  /** Reads an operand, or else opens its construct. */
  private begin(sort: Sort): Operand | undefined {
    const production = this.productionFor(sort);
    if (!production) return this.leaf(sort);
    const { tokens, operands, scope } = this;
    const { start } = tokens;
    const known = recurs(production) && tokens.takeList(this.existentials, this.fitsHere);
    if (known) return known;
    this.descend();
    this.open.push({ production, first: operands.length, start, warnings: scope.warnings.length });
    return undefined;
  }

  private end(): Compound {
    const { tokens, operands, scope } = this;
    const { production, first, start, warnings } = this.open.pop()!;
    const term = buildTerm(production, operands, first, start, scope);
    if (recurs(production) && tokens.is(')') && scope.warnings.length === warnings)
      tokens.enterList(this.existentials, start, term);
    this.ascend(production.kind);
    return term;
  }

  /** That of the construct that opens here, if one does. */
  private productionFor(sort: Sort): Production | undefined {
    const { tokens } = this;
    if (sort === 'Count' || sort === 'FacetRestriction') return undefined;
    const production = tokens.is('word') && tokens.opensList() && this.keyword().production;
    if (!production) return undefined;
    if (SORTS[sort].kinds.has(production.kind)) return production;
    throw tokens.unexpected(SORTS[sort].description);
  }

  private leaf(sort: Sort): Operand {
    const { tokens } = this;
    const { description, named, kinds } = SORTS[sort];
    if (sort === 'Count') return this.count();
    if (sort === 'FacetRestriction') return this.facetRestriction();
    if (tokens.is('string') && kinds.has('Literal')) return this.literal();
    if (tokens.isWord('Variable') && tokens.opensList() && kinds.has('Variable'))
      return this.variable();
    if (kinds.has('AnonymousIndividual') && this.atNodeId()) {
      return this.scope.terms.name('AnonymousIndividual', this.nodeId());
    }
    if (!named) throw tokens.unexpected(description);
    return this.named(named, description);
  }

  private name<Kind extends Name['kind'] & Sort>(kind: Kind): NameOf<Kind> {
    return this.named(kind, SORTS[kind].description);
  }

  private named<Kind extends Name['kind']>(kind: Kind, expected: string): NameOf<Kind> {
    const { tokens, names } = this;
    let name = tokens.valueIn(names);
    if (name?.kind !== kind)
      tokens.enterIn(names, (name = this.scope.terms.name(kind, this.currentIri(kind, expected))));
    tokens.advance();
    return name as NameOf<Kind>;
  }

  private variable(): Term {
    this.tokens.enter();
    const variable = this.scope.terms.name('Variable', this.iri('Variable'));
    this.close('Variable');
    return variable;
  }

  private count(): number {
    const { tokens } = this;
    if (!tokens.is('word')) throw tokens.unexpected(SORTS.Count.description);
    const count = parseCount(tokens.text, tokens.start);
    tokens.advance();
    return count;
  }

  private facetRestriction(): Term {
    const facet = this.name('Facet');
    if (!this.tokens.is('string')) throw this.tokens.unexpected(SORTS.Literal.description);
    return this.scope.terms.make('FacetRestriction', [facet, this.literal()]);
  }

  private literal() {
    const { text, datatype, language } = this.literalValue();
    return this.scope.terms.literal(text, datatype, language);
  }

  private literalValue(): LiteralValue {
    const { tokens } = this;
    const text = tokens.stringValue;
    tokens.advance();
    const language = tokens.is('language') ? tokens.text.slice(1) : '';
    if (language) tokens.advance();
    if (!tokens.is('^^')) return literalValue(text, undefined, language);
    const { start } = tokens;
    tokens.advance();
    let datatype = tokens.valueIn(this.datatypes);
    if (datatype === undefined) {
      datatype = this.currentIri('Datatype', SORTS.Datatype.description);
      tokens.enterIn(this.datatypes, datatype);
    }
    tokens.advance();
    if (!language) return literalValue(text, datatype);
    return this.tolerance.taggedAndTyped(text, language, datatype, start);
  }

  private annotationValue(): AnnotationValue {
    if (this.tokens.is('string')) return this.literalValue();
    return this.resource('a literal, an IRI or an anonymous individual');
  }

  private resource(expected: string): Resource {
    const known = this.tokens.valueIn(this.names);
    if (known) this.tokens.advance();
    else if (this.atNodeId()) return { kind: 'AnonymousIndividual', iri: this.nodeId() };
    return { kind: 'IRI', iri: known?.iri ?? this.iri('IRI', expected) };
  }

  private atNodeId(): boolean {
    return this.tokens.is('word') && this.tokens.text.startsWith('_:');
  }

  private nodeId(): string {
    const id = this.tokens.text + this.scope.nodeSuffix;
    this.tokens.advance();
    return id;
  }

  private descend(): void {
    if (++this.depth > MAX_NESTING) throw this.tokens.error(new NestingError().message);
    this.tokens.enter();
  }

  private ascend(keyword: string): void {
    this.depth--;
    this.close(keyword);
  }

  private close(keyword: string): void {
    if (!this.tokens.is(')')) throw this.tokens.unexpected(`')' to close ${keyword}`);
    this.tokens.advance();
  }
}
