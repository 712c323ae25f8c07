import type { DocumentContent, Statement } from '../../owl/document';
import {
  isLogical,
  type Annotation,
  type AnnotationValue,
  type LiteralValue,
  type NonLogicalAxiom,
} from '../../owl/model';
import { OWL, XSD_STRING } from '../../owl/vocabulary';
import { Abbreviations, nodeLabel } from '../abbreviations';
import { legalForm, type CompoundForm, type Form } from '../legal-form';
import { inStableOrder } from '../stable-order';

const CHUNK_LENGTH = 1 << 20;
const INDENT = '  ';

// oxlint-disable-next-line no-control-regex
const SPECIAL_IN_TEXT = /[&<>\0-\x08\x0B-\x1F\uFFFE\uFFFF\p{Cs}]/gu;
// oxlint-disable-next-line no-control-regex
const SPECIAL_IN_ATTRIBUTE = /[&<>"\0-\x1F\uFFFE\uFFFF\p{Cs}]/gu;
const REFERENCES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Each method returns whole lines, which start with `indent`. */
class Renderer {
  /** The characters met that XML cannot hold. */
  readonly replaced = new Set<string>();

  constructor(private readonly abbreviations: Abbreviations) {}

  attribute(name: string, value: string | undefined): string {
    return value === undefined ? '' : ` ${name}="${this.escape(value, SPECIAL_IN_ATTRIBUTE)}"`;
  }

  textElement(name: string, text: string, indent: string, attributes = ''): string {
    return `${indent}<${name}${attributes}>${this.escape(text, SPECIAL_IN_TEXT)}</${name}>\n`;
  }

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
    if (form.kind === 'AnonymousIndividual') return anonymousIndividual(form.iri, indent);
    return `${indent}<${form.kind}${this.iriAttribute(form.iri)}/>\n`;
  }

  private compound({ kind, args }: CompoundForm, indent: string, annotationLines: string): string {
    let attributes = '';
    let children = annotationLines;
    for (const operand of kind === 'HasKey' ? dataPropertiesLast(args as readonly Form[]) : args) {
      if (typeof operand === 'number') attributes = ` cardinality="${operand}"`;
      else if (operand.kind === 'Facet') attributes = this.attribute('facet', operand.iri);
      else if (operand.kind === 'BuiltIn') attributes = this.attribute('IRI', operand.iri);
      else children += this.term(operand, indent + INDENT);
    }
    return parentElement(kind, children, indent, attributes);
  }

  private iriAttribute(iri: string): string {
    const abbreviation = this.abbreviations.of(iri);
    return abbreviation ? ` abbreviatedIRI="${abbreviation}"` : this.attribute('IRI', iri);
  }

  private value(value: AnnotationValue, indent: string): string {
    if (value.kind === 'Literal') return this.literal(value, indent);
    if (value.kind === 'AnonymousIndividual') return anonymousIndividual(value.iri, indent);
    const abbreviation = this.abbreviations.of(value.iri);
    return this.textElement(
      abbreviation ? 'AbbreviatedIRI' : 'IRI',
      abbreviation || value.iri,
      indent,
    );
  }

  private literal({ text, datatype, language }: LiteralValue, indent: string): string {
    const attribute = language
      ? this.attribute('xml:lang', language)
      : this.attribute('datatypeIRI', datatype === XSD_STRING ? undefined : datatype);
    return this.textElement('Literal', text, indent, attribute);
  }

  private escape(text: string, special: RegExp): string {
    return text.replace(special, (character) => {
      const reference = REFERENCES[character];
      if (!reference) this.replaced.add(character);
      return reference ?? '\uFFFD';
    });
  }
}

function parentElement(name: string, children: string, indent: string, attributes = ''): string {
  return `${indent}<${name}${attributes}>\n${children}${indent}</${name}>\n`;
}

function anonymousIndividual(nodeId: string, indent: string): string {
  return `${indent}<AnonymousIndividual nodeID="${nodeLabel(nodeId)}"/>\n`;
}

function dataPropertiesLast(operands: readonly Form[]): Form[] {
  const rank = ({ kind }: Form) => Number(kind === 'DataProperty');
  return operands.toSorted((first, second) => rank(first) - rank(second));
}

function heading(
  content: DocumentContent,
  abbreviations: Abbreviations,
  renderer: Renderer,
): string {
  const { ontologyIri, versionIri } = content;
  const identifiers =
    renderer.attribute('ontologyIRI', ontologyIri) +
    renderer.attribute('versionIRI', ontologyIri && versionIri);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<Ontology xmlns="${OWL}"${identifiers}>\n`,
    ...abbreviations.prefixes.map(
      ([name, namespace]) =>
        `${INDENT}<Prefix name="${name}"${renderer.attribute('IRI', namespace)}/>\n`,
    ),
    ...content.imports.map((iri) => renderer.textElement('Import', iri, INDENT)),
    renderer.annotations(content.annotations, INDENT),
  ].join('');
}

/**
 * The document in pieces of about a megabyte, for texts too long for one string.
 * `warn` is told of characters that XML cannot hold.
 */
export function* owlXmlChunks(
  content: DocumentContent,
  warn?: (message: string) => void,
): Generator<string> {
  const abbreviations = new Abbreviations(content.prefixes);
  const renderer = new Renderer(abbreviations);
  let chunk = heading(content, abbreviations, renderer);
  for (const group of inStableOrder(content.statements, (each) => renderer.statement(each))) {
    for (const lines of group) {
      chunk += lines;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
  }
  for (const character of renderer.replaced) {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    warn?.(`XML cannot hold the character U+${code}; it is written as U+FFFD`);
  }
  yield `${chunk}</Ontology>\n`;
}

export function writeOwlXml(content: DocumentContent, warn?: (message: string) => void): string {
  return [...owlXmlChunks(content, warn)].join('');
}
