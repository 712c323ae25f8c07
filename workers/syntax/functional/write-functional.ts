import type { DocumentContent, Statement } from '../../owl/document';
import {
  isLogical,
  type Annotation,
  type LiteralValue,
  type NonLogicalAxiom,
  type Resource,
  type Term,
} from '../../owl/model';
import { RDF_PLAIN_LITERAL, XSD_STRING } from '../../owl/vocabulary';
import { Abbreviations, nodeLabel } from '../abbreviations';
import { legalForm, type CompoundForm, type Form } from '../legal-form';
import { inStableOrder } from '../stable-order';

/** XML lets any text be a language tag; only these may follow an `@`. */
const LANGUAGE_TAG = /^[a-z][a-z0-9-]*$/;

/** Characters that would end an IRI early are percent-encoded; no valid IRI has them. */
function fullIri(iri: string): string {
  return `<${iri.replace(/[<>\r\n]/g, encodeURIComponent)}>`;
}

function quotedString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

class Renderer {
  constructor(private readonly iri: (iri: string) => string) {}

  statement({ axiom, annotations }: Statement): string {
    const parts = annotations.map((annotation) => this.annotation(annotation));
    if (!isLogical(axiom)) return `${axiom.kind}(${[...parts, this.nonLogical(axiom)].join(' ')})`;
    return this.compound(legalForm(axiom) as CompoundForm, parts);
  }

  annotation({ property, value, annotations }: Annotation): string {
    const parts = annotations.map((annotation) => this.annotation(annotation));
    parts.push(this.iri(property.iri), this.leaf(value));
    return `Annotation(${parts.join(' ')})`;
  }

  term(term: Form | number): string {
    if (typeof term === 'number') return String(term);
    const form = legalForm(term);
    return 'args' in form ? this.compound(form, []) : this.leaf(form);
  }

  private compound({ kind, args }: CompoundForm, parts: string[]): string {
    if (kind === 'HasKey') {
      const [keyed, ...properties] = args as readonly Form[];
      const objectProperties = properties.filter((each) => each.kind !== 'DataProperty');
      const dataProperties = properties.filter((each) => each.kind === 'DataProperty');
      parts.push(this.term(keyed), this.list(objectProperties), this.list(dataProperties));
    } else {
      for (const operand of args) parts.push(this.term(operand));
    }
    return kind === 'FacetRestriction' ? parts.join(' ') : `${kind}(${parts.join(' ')})`;
  }

  private list(forms: readonly Form[]): string {
    return `(${forms.map((form) => this.term(form)).join(' ')})`;
  }

  private nonLogical(axiom: NonLogicalAxiom): string {
    switch (axiom.kind) {
      case 'Declaration':
        return `${axiom.entity.kind}(${this.leaf(axiom.entity)})`;
      case 'AnnotationAssertion':
        return `${this.leaf(axiom.property)} ${this.leaf(axiom.subject)} ${this.leaf(axiom.value)}`;
      case 'SubAnnotationPropertyOf':
        return `${this.leaf(axiom.sub)} ${this.leaf(axiom.sup)}`;
      default:
        return `${this.leaf(axiom.property)} ${this.iri(axiom.iri)}`;
    }
  }

  private leaf(leaf: Exclude<Form, CompoundForm> | Resource | LiteralValue): string {
    switch (leaf.kind) {
      case 'Literal':
        return this.literal(leaf);
      case 'AnonymousIndividual':
        return `_:${nodeLabel(leaf.iri)}`;
      case 'Variable':
        return `Variable(${this.iri(leaf.iri)})`;
      default:
        return this.iri(leaf.iri);
    }
  }

  private literal({ text, datatype, language }: LiteralValue): string {
    if (language && !LANGUAGE_TAG.test(language)) {
      return `${quotedString(`${text}@${language}`)}^^${this.iri(RDF_PLAIN_LITERAL)}`;
    }
    const string = quotedString(text);
    if (language) return `${string}@${language}`;
    return datatype === XSD_STRING ? string : `${string}^^${this.iri(datatype)}`;
  }
}

const WITH_FULL_IRIS = new Renderer(fullIri);

/** A term in functional syntax, with full IRIs. */
export function functionalText(term: Term): string {
  return WITH_FULL_IRIS.term(term);
}

export function writeFunctional(content: DocumentContent): string {
  const abbreviations = new Abbreviations(content.prefixes);
  const renderer = new Renderer((iri) => abbreviations.of(iri) || fullIri(iri));
  const { ontologyIri, versionIri } = content;
  const identifiers = ontologyIri === undefined ? [] : [ontologyIri, versionIri ?? []].flat();
  const blocks = [
    abbreviations.prefixes.map(([name, namespace]) => `Prefix(${name}:=${fullIri(namespace)})`),
    [
      `Ontology(${identifiers.map(fullIri).join(' ')}`,
      ...content.imports.map((iri) => `Import(${fullIri(iri)})`),
      ...content.annotations.map((annotation) => renderer.annotation(annotation)),
    ],
    ...inStableOrder(content.statements, (statement) => renderer.statement(statement)),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n)\n`;
}
