import type { LiteralValue } from '../../owl/model';
import { XSD } from '../../owl/vocabulary';
import { mapStream, type Stream } from '../../runtime/task';
import { literalText } from '../write-literal';
import {
  deeper,
  fragmentOf,
  INDENT,
  textOf,
  type Pieces,
  type WriteContext,
  type Writer,
} from '../writer';
import { GraphWriter, withRulePrefix } from './write-graph';
import { RDF_TYPE, type Description, type Property, type RdfNode } from './write-nodes';

const ESCAPES: Partial<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
const BARE_FORMS = new Map([
  [`${XSD}integer`, /^[+-]?\d+$/],
  [`${XSD}decimal`, /^[+-]?\d+\.\d+$/],
  [`${XSD}boolean`, /^(?:true|false)$/],
]);

function numericEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function iriReference(iri: string): string {
  return `<${iri.replace(/[\p{Cc}\p{Cs} <>"{}|^`\\]/gu, numericEscape)}>`;
}

function escaped(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}"\\\u2028\u2029]/gu,
    (each) => ESCAPES[each] ?? numericEscape(each),
  );
}

export function oneLineString(text: string): string {
  return `"${escaped(text)}"`;
}

function readableString(text: string): string {
  if (!text.includes('\n')) return oneLineString(text);
  return `"""${text.split('\n').map(escaped).join('\n')}"""`;
}

/** Each property ends in `;` and the `.` has its own line, so a new one changes no other line. */
class Renderer {
  constructor(private readonly context: WriteContext) {}

  statements(descriptions: Stream<Description, void>): Stream<string, void> {
    return mapStream(descriptions, ({ subject, properties }) => {
      const head = subject ? this.node(subject, '') : '[]';
      return textOf(['\n', head, '\n', this.lines(properties, INDENT), '.\n']);
    });
  }

  private readonly name = (iri: string) => this.context.shorten(iri) || iriReference(iri);

  private lines(properties: readonly Property[], indent: string): Pieces {
    return properties.map(([predicate, object]) => {
      const verb = predicate === RDF_TYPE ? 'a' : this.name(predicate);
      return [`${indent}${verb} `, () => this.node(object, indent), ' ;\n'];
    });
  }

  private node(node: RdfNode, indent: string): Pieces {
    const inner = deeper(indent);
    switch (node.kind) {
      case 'IRI':
        return this.name(node.iri);
      case 'AnonymousIndividual':
        return `_:${this.context.nodeLabel(node.iri)}`;
      case 'Blank':
        return `_:${node.label}`;
      case 'Literal':
        return this.literal(node);
      case 'Description':
        return ['[\n', this.lines(node.properties, inner), `${indent}]`];
      case 'Collection': {
        const lines = node.members.map((member) => [inner, () => this.node(member, inner), '\n']);
        return lines.length > 0 ? ['(\n', lines, `${indent})`] : '()';
      }
    }
  }

  private literal(value: LiteralValue): string {
    const isBare = BARE_FORMS.get(value.datatype)?.test(value.text);
    return isBare ? value.text : literalText(value, this.name, readableString);
  }
}

export const TURTLE_WRITER: Writer = {
  forbidden: {},
  *document(content, given) {
    const context = withRulePrefix(content, given);
    for (const [name, iri] of context.prefixes) yield `@prefix ${name}: ${iriReference(iri)} .\n`;
    yield* new Renderer(context).statements(GraphWriter.ofDocument(content, context).descriptions);
  },
  fragment(statements, context, host) {
    const { descriptions } = GraphWriter.ofFragment(statements, context, host);
    return fragmentOf(new Renderer(context).statements(descriptions));
  },
};
