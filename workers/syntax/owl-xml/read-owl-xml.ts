import {
  NO_ANNOTATIONS,
  type DocumentContent,
  type ReadWarning,
  type Statement,
} from '../../owl/document';
import type {
  Annotation,
  AnnotationProperty,
  AnnotationValue,
  Axiom,
  Entity,
  LiteralValue,
  Name,
  NonLogicalAxiom,
  Operand,
  Resource,
} from '../../owl/model';
import { literalValue, MAX_NESTING, NestingError, type Terms } from '../../owl/terms';
import { RDF_LANG_STRING, RDF_PLAIN_LITERAL } from '../../owl/vocabulary';
import type { Production } from '../grammar';
import { buildTerm, mayEndAfter, parseCount, quoted, sortAt } from '../operands';
import { withMisspellings } from '../rdf/misspelt-vocabulary';
import { Tolerance } from '../rdf/tolerance';
import { ParseError, type ReadContext, type Reader } from '../reader';
import { attributeOf, scanXml, type XmlElement, type XmlHandler } from '../xml/scan-xml';
import type { TextWindow } from '../text-window';
import { DOCUMENT, ELEMENTS, type ElementRule } from './elements';
import { Iris, requiredAttribute } from './iris';
import { Repeats } from './repeats';

export const readOwlXml: Reader = function* (text, context) {
  const handler = new Handler(context);
  yield* scanXml(text, handler, context);
  return withMisspellings(handler.content(), context.terms);
};

type Value = Operand | AnnotationValue;

/** What a start tag says wherever it stands. */
interface Meaning {
  readonly rule: ElementRule;
  /** The version of the prefixes under which it was read. */
  readonly version: number;
  name: Name | undefined;
  datatype: string | undefined;
  /** Each as a list of one. A few sources are cited thousands of times. */
  annotations: Repeats<readonly Annotation[]> | undefined;
}

type Element = XmlElement<Meaning>;

/** An open element. */
interface Open {
  readonly rule: ElementRule;
  /** Where what its attributes and children have given so far starts among all values. */
  readonly first: number;
  /** A list of one may be shared. */
  annotations: readonly Annotation[] | undefined;
}

/** The ancestors of an axiom are the document and Ontology. */
const AXIOM_DEPTH = 2;
/** The deepest name stands inside expressions, an axiom, Ontology and the document. */
const MAX_ANCESTORS = MAX_NESTING + 3;

/** Each child is checked against its parent's rule as it opens, so values have the right sorts. */
class Handler implements XmlHandler<Meaning> {
  /** Each use of a name has the same tag. */
  readonly keptTags = 1 << 20;
  readonly terms: Terms;
  readonly warnings: ReadWarning[] = [];
  private readonly tolerance = new Tolerance(this.warnings);
  private readonly iris: Iris;
  private readonly ancestors: Open[] = [];
  private current: Open = { rule: DOCUMENT, first: 0, annotations: undefined };
  /** Those of all open elements, on one stack. */
  private readonly values: Value[] = [];
  private characters = '';
  private root: XmlElement | undefined;
  private annotations = NO_ANNOTATIONS;
  private readonly imports: string[] = [];
  private readonly statements: Statement[] = [];

  constructor(private readonly context: ReadContext) {
    this.terms = context.terms;
    this.iris = new Iris(context.terms, context.baseIri, this.tolerance);
  }

  content(): DocumentContent {
    const { root, imports, annotations, statements, warnings } = this;
    const identifier = (attribute: string) => {
      const written = root && attributeOf(root, attribute);
      return root && written !== undefined ? this.iris.resolved(written, root) : undefined;
    };
    const ontologyIri = identifier('ontologyIRI') ?? identifier('URI');
    const versionIri = identifier('versionIRI');
    const { prefixes } = this.iris;
    return { ontologyIri, versionIri, prefixes, imports, annotations, statements, warnings };
  }

  namespace(prefix: string, namespace: string): void {
    if (prefix !== '') this.iris.declareXmlPrefix(prefix, namespace);
  }

  takeWhole(element: Element, window: TextWindow): number | undefined {
    const meaning = this.meaningOf(element);
    const isOnAxiom = this.current.rule.isAnnotatable && this.ancestors.length === AXIOM_DEPTH;
    if (meaning?.rule.kind !== 'Annotation' || !isOnAxiom) return undefined;
    const repeats = (meaning.annotations ??= new Repeats(window, element));
    const known = repeats.get(element);
    if (known) annotate(this.current, known);
    return known && repeats.end;
  }

  open(element: Element): boolean {
    const parent = this.current;
    const meaning = this.meaningOf(element);
    const rule = meaning?.rule;
    const fits =
      rule?.kind === 'Annotation'
        ? parent.rule.isAnnotatable
        : rule && sortAt(parent.rule, this.valueCount)?.kinds.has(rule.kind);
    if (!rule || !fits) throw this.unexpected(`<${element.name.written}>`, element.start);
    if (this.ancestors.length >= MAX_ANCESTORS) {
      throw new ParseError(new NestingError().message, element.start);
    }
    if (rule.isName && element.tag.isEmpty) {
      this.values.push((meaning.name ??= this.iris.name(rule.kind as Name['kind'], element)));
      return false;
    }
    this.ancestors.push(parent);
    this.current = { rule, first: this.values.length, annotations: undefined };
    if (rule.production) this.readAttributeOperand(rule.production, element);
    this.characters = '';
    return rule.holdsText;
  }

  text(text: string, offset: number): void {
    if (this.current.rule.holdsText) this.characters += text;
    else if (text.trim() !== '') throw this.unexpected(`the text ${quoted(text.trim())}`, offset);
  }

  close(element: Element, end: number): void {
    if (element.tag.isEmpty && element.tag.meaning!.rule.isName) return;
    const { values } = this;
    const { rule, first, annotations = NO_ANNOTATIONS } = this.current;
    const { start } = element;
    if (!mayEndAfter(rule, this.valueCount)) {
      throw this.unexpected(`the end of <${element.name.written}>`, start);
    }
    const parent = (this.current = this.ancestors.pop() as Open);
    if (rule.production) {
      const term = buildTerm(rule.production, values as Operand[], first, start, this);
      if (rule.isAnnotatable)
        this.statements.push({ axiom: term as Axiom, annotations, start, end });
      else values.push(term);
    } else if (rule.kind === 'Annotation') {
      const value = values.pop() as AnnotationValue;
      const list = [{ property: values.pop() as AnnotationProperty, value, annotations }];
      // Each use of a long entity must count against the limit.
      const isShort = (value.kind === 'Literal' ? value.text : value.iri).length < end - start;
      if (isShort && annotations.length === 0)
        element.tag.meaning!.annotations?.set(element, end, list);
      annotate(parent, list);
    } else if (rule.isNonLogical) {
      const axiom = nonLogicalAxiom(rule.kind as NonLogicalAxiom['kind'], values);
      this.statements.push({ axiom, annotations, start, end });
    } else if (rule.kind === 'Ontology') {
      this.root = element;
      this.annotations = annotations;
    } else if (rule.kind === 'Prefix') {
      this.iris.declarePrefix(element);
    } else if (rule.kind === 'Import') {
      this.imports.push(this.iris.resolved(this.characters.trim(), element));
    } else {
      values.push(this.leaf(rule.kind, element, parent.rule.production !== undefined));
    }
  }

  private meaningOf({ tag, name }: Element): Meaning | undefined {
    const { version } = this.iris;
    if (tag.meaning?.version === version) return tag.meaning;
    const rule = ELEMENTS.get(name.local);
    return (tag.meaning = rule && {
      rule,
      version,
      name: undefined,
      datatype: undefined,
      annotations: undefined,
    });
  }

  private get valueCount(): number {
    return this.values.length - this.current.first;
  }

  /** A count, a facet or a built-in is an attribute, and the construct's first operand. */
  private readAttributeOperand({ fixed }: Production, element: XmlElement): void {
    const { values, iris, terms } = this;
    const sort = fixed.at(0);
    if (sort === 'Count') {
      values.push(parseCount(requiredAttribute(element, 'cardinality').trim(), element.start));
    } else if (sort === 'Facet') {
      values.push(terms.name(sort, iris.full(requiredAttribute(element, 'facet'), element)));
    } else if (sort === 'BuiltIn') {
      values.push(iris.name(sort, element));
    }
  }

  /** Only what a logical axiom holds is interned. */
  private leaf(kind: string, element: Element, isOperand: boolean): Value {
    const { iris, terms, characters } = this;
    switch (kind) {
      case 'IRI':
      case 'AbbreviatedIRI':
        return iris.value(characters, kind !== 'IRI', element);
      case 'AnonymousIndividual': {
        const label = requiredAttribute(element, 'nodeID').replace(/^_:/, '');
        const iri = `_:${label}${this.context.nodeSuffix}`;
        return isOperand ? terms.name(kind, iri) : { kind, iri };
      }
      case 'Literal': {
        const value = this.literalOf(characters, element);
        return isOperand ? terms.literal(value.text, value.datatype, value.language) : value;
      }
      default:
        return iris.name(kind as Name['kind'], element);
    }
  }

  /** The language of plain text is in `xml:lang`, and never in the text. */
  private literalOf(text: string, element: Element): LiteralValue {
    const { language, attributes, start } = element;
    const datatype = (element.tag.meaning!.datatype ??= this.datatypeOf(element));
    if (datatype === RDF_PLAIN_LITERAL || (datatype === RDF_LANG_STRING && language !== '')) {
      return literalValue(text, undefined, language);
    }
    const isTagged = language !== '' && attributes.some(({ name }) => name.written === 'xml:lang');
    if (!isTagged) return literalValue(text, datatype);
    return this.tolerance.taggedAndTyped(text, language, datatype, start);
  }

  private datatypeOf(element: XmlElement): string {
    const written = attributeOf(element, 'datatypeIRI') ?? attributeOf(element, 'datatypeURI');
    return written === undefined ? RDF_PLAIN_LITERAL : this.iris.full(written, element);
  }

  private unexpected(found: string, offset: number): ParseError {
    const { rule } = this.current;
    const expected = sortAt(rule, this.valueCount)?.description ?? `the end of <${rule.kind}>`;
    return new ParseError(`expected ${expected} but found ${found}`, offset);
  }
}

function annotate(open: Open, list: readonly Annotation[]): void {
  if (!open.annotations) open.annotations = list;
  else if (open.annotations.length === 1) open.annotations = [open.annotations[0], list[0]];
  else (open.annotations as Annotation[]).push(list[0]);
}

/** Takes its parts off the stack. */
function nonLogicalAxiom(kind: NonLogicalAxiom['kind'], values: Value[]): NonLogicalAxiom {
  const last = values.pop();
  if (kind === 'Declaration') return { kind, entity: last as Entity };
  if (kind === 'AnnotationAssertion') {
    const subject = values.pop() as Resource;
    const property = values.pop() as AnnotationProperty;
    return { kind, property, subject, value: last as AnnotationValue };
  }
  const property = values.pop() as AnnotationProperty;
  return kind === 'SubAnnotationPropertyOf'
    ? { kind, sub: property, sup: last as AnnotationProperty }
    : { kind, property, iri: (last as Resource).iri };
}
