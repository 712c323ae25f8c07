import type { DocumentContent, Statement } from '../../owl/document';
import {
  isLogical,
  type Annotation,
  type AnnotationValue,
  type LiteralValue,
  type NonLogicalAxiom,
} from '../../owl/model';
import { OWL, XSD_STRING } from '../../owl/vocabulary';
import type { Stream } from '../../runtime/task';
import { legalForm, type CompoundForm, type Form } from '../legal-form';
import { inStableOrder } from '../stable-order';
import { documentContext } from '../write-context';
import { fragmentOf, type WriteContext, type Writer } from '../writer';
import {
  attribute,
  FORBIDDEN_IN_XML,
  parentElement,
  textElement,
  XML_DECLARATION,
} from '../xml/write-xml';

const INDENT = '  ';

/** Each method returns whole lines, which start with `indent`. */
class Renderer {
  constructor(private readonly context: WriteContext) {}

  statement({ axiom, annotations }: Statement): string {
    const inner = INDENT + INDENT;
    const annotationLines = this.annotations(annotations, inner);
    if (isLogical(axiom))
      return this.compound(legalForm(axiom) as CompoundForm, INDENT, annotationLines);
    return parentElement(axiom.kind, annotationLines + this.nonLogical(axiom, inner), INDENT);
  }

  annotations(list: readonly Annotation[], indent: string): string {
    const inner = indent + INDENT;
    let lines = '';
    for (const { property, value, annotations } of list) {
      const children =
        this.annotations(annotations, inner) +
        this.term(property, inner) +
        this.value(value, inner);
      lines += parentElement('Annotation', children, indent);
    }
    return lines;
  }

  private nonLogical(axiom: NonLogicalAxiom, indent: string): string {
    switch (axiom.kind) {
      case 'Declaration':
        return this.term(axiom.entity, indent);
      case 'AnnotationAssertion':
        return (
          this.term(axiom.property, indent) +
          this.value(axiom.subject, indent) +
          this.value(axiom.value, indent)
        );
      case 'SubAnnotationPropertyOf':
        return this.term(axiom.sub, indent) + this.term(axiom.sup, indent);
      default:
        return (
          this.term(axiom.property, indent) + this.value({ kind: 'IRI', iri: axiom.iri }, indent)
        );
    }
  }

  private term(term: Form, indent: string): string {
    const form = legalForm(term);
    if ('args' in form) return this.compound(form, indent, '');
    if (form.kind === 'Literal') return this.literal(form, indent);
    if (form.kind === 'AnonymousIndividual') return this.anonymous(form.iri, indent);
    return `${indent}<${form.kind}${this.iriAttribute(form.iri)}/>\n`;
  }

  private compound({ kind, args }: CompoundForm, indent: string, annotationLines: string): string {
    let attributes = '';
    let children = annotationLines;
    for (const operand of kind === 'HasKey' ? dataPropertiesLast(args as readonly Form[]) : args) {
      if (typeof operand === 'number') attributes = ` cardinality="${operand}"`;
      else if (operand.kind === 'Facet') attributes = attribute('facet', operand.iri);
      else if (operand.kind === 'BuiltIn') attributes = attribute('IRI', operand.iri);
      else children += this.term(operand, indent + INDENT);
    }
    return parentElement(kind, children, indent, attributes);
  }

  private anonymous(nodeId: string, indent: string): string {
    return `${indent}<AnonymousIndividual nodeID="${this.context.nodeLabel(nodeId)}"/>\n`;
  }

  private iriAttribute(iri: string): string {
    const abbreviation = this.context.shorten(iri);
    return abbreviation ? ` abbreviatedIRI="${abbreviation}"` : attribute('IRI', iri);
  }

  private value(value: AnnotationValue, indent: string): string {
    if (value.kind === 'Literal') return this.literal(value, indent);
    if (value.kind === 'AnonymousIndividual') return this.anonymous(value.iri, indent);
    const abbreviation = this.context.shorten(value.iri);
    return textElement(abbreviation ? 'AbbreviatedIRI' : 'IRI', abbreviation || value.iri, indent);
  }

  private literal({ text, datatype, language }: LiteralValue, indent: string): string {
    const marking = language
      ? attribute('xml:lang', language)
      : attribute('datatypeIRI', datatype === XSD_STRING ? undefined : datatype);
    return textElement('Literal', text, indent, marking);
  }
}

function dataPropertiesLast(operands: readonly Form[]): Form[] {
  const rank = ({ kind }: Form) => Number(kind === 'DataProperty');
  return operands.toSorted((first, second) => rank(first) - rank(second));
}

function* elements(statements: readonly Statement[], context: WriteContext): Stream<string, void> {
  const renderer = new Renderer(context);
  for (const group of inStableOrder(statements, (each) => renderer.statement(each))) {
    if (group) yield* group;
    else yield;
  }
}

export const OWL_XML_WRITER: Writer = {
  forbidden: FORBIDDEN_IN_XML,
  fragment: (statements, context) => fragmentOf(elements(statements, context)),
  *document(content, context) {
    const { ontologyIri, versionIri } = content;
    const identifiers =
      attribute('ontologyIRI', ontologyIri) + attribute('versionIRI', ontologyIri && versionIri);
    yield `${XML_DECLARATION}<Ontology xmlns="${OWL}"${identifiers}>\n`;
    for (const [name, namespace] of context.prefixes) {
      yield `${INDENT}<Prefix name="${name}"${attribute('IRI', namespace)}/>\n`;
    }
    for (const iri of content.imports) yield textElement('Import', iri, INDENT);
    yield new Renderer(context).annotations(content.annotations, INDENT);
    yield* elements(content.statements, context);
    yield '</Ontology>\n';
  },
};

export function owlXmlAnnotation(annotation: Annotation, context: WriteContext): string {
  return new Renderer(context).annotations([annotation], INDENT);
}

export function writeOwlXml(content: DocumentContent): string {
  return [...OWL_XML_WRITER.document(content, documentContext(content.prefixes))].join('');
}
