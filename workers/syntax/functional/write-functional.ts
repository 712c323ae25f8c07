import type { Statement } from '../../owl/document';
import {
  isLogical,
  type Annotation,
  type LiteralValue,
  type NonLogicalAxiom,
  type Resource,
  type Term,
} from '../../owl/model';
import { mapStream, type Stream } from '../../runtime/task';
import { nodeLabel } from '../abbreviations';
import { legalForm, type CompoundForm, type Form } from '../legal-form';
import { inStableOrder } from '../stable-order';
import { literalText } from '../write-literal';
import { fragmentOf, type WriteContext, type Writer } from '../writer';

/** Characters that would end an IRI early are percent-encoded; no valid IRI has them. */
function fullIri(iri: string): string {
  return `<${iri.replace(/[<>\r\n]/g, encodeURIComponent)}>`;
}

class Renderer {
  constructor(private readonly context: Pick<WriteContext, 'shorten' | 'nodeLabel'>) {}

  private readonly iri = (iri: string) => this.context.shorten(iri) || fullIri(iri);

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
        return literalText(leaf, this.iri);
      case 'AnonymousIndividual':
        return `_:${this.context.nodeLabel(leaf.iri)}`;
      case 'Variable':
        return `Variable(${this.iri(leaf.iri)})`;
      default:
        return this.iri(leaf.iri);
    }
  }
}

const WITH_FULL_IRIS = new Renderer({ shorten: () => '', nodeLabel });

/** A term in functional syntax, with full IRIs. */
export function functionalText(term: Term): string {
  return WITH_FULL_IRIS.term(term);
}

/** A statement with its annotations, with full IRIs. */
export function statementText(statement: Statement): string {
  return WITH_FULL_IRIS.statement(statement);
}

export function functionalAnnotation(annotation: Annotation, context: WriteContext): string {
  return new Renderer(context).annotation(annotation);
}

function groupsOf(statements: readonly Statement[], context: WriteContext): Stream<string, void> {
  const renderer = new Renderer(context);
  const groups = inStableOrder(statements, (each) => renderer.statement(each));
  return mapStream(groups, (lines) => `${lines.join('\n')}\n`);
}

export const FUNCTIONAL_WRITER: Writer = {
  forbidden: { inText: /\p{Cs}/u, inIri: /[<>\r\n\p{Cs}]/u },
  fragment: (statements, context) => fragmentOf(groupsOf(statements, context)),
  *document(content, context) {
    const renderer = new Renderer(context);
    const { ontologyIri, versionIri } = content;
    const identifiers = ontologyIri === undefined ? [] : [ontologyIri, versionIri ?? []].flat();
    for (const [name, iri] of context.prefixes) yield `Prefix(${name}:=${fullIri(iri)})\n`;
    yield `\nOntology(${identifiers.map(fullIri).join(' ')}\n`;
    for (const iri of content.imports) yield `Import(${fullIri(iri)})\n`;
    for (const annotation of content.annotations) yield `${renderer.annotation(annotation)}\n`;
    yield* mapStream(groupsOf(content.statements, context), (group) => `\n${group}`);
    yield ')\n';
  },
};
