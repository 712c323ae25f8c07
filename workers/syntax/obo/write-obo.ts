/** The inverse of the reader's mapping. What no clause can say goes into `owl-axioms`. */
import type { DocumentContent, Statement } from '../../owl/document';
import type { Annotation } from '../../owl/model';
import { RDFS_LABEL } from '../../owl/vocabulary';
import { finish, mapStream, type Stream } from '../../runtime/task';
import { FUNCTIONAL_WRITER } from '../functional/write-functional';
import { gatherEntities } from '../statement-parts';
import { documentContext } from '../write-context';
import { compareTexts, fragmentOf, type WriteContext, type Writer } from '../writer';
import { isUrl } from './identifiers';
import { OBO, propertyOfTag } from './tags';
import type { Line } from './write-annotations';
import { chooseLines, linesText, OboFrames } from './write-frames';
import { ontologyIdOf } from './write-ids';
import { bareText, plainText } from './write-values';

const FORMAT_VERSION = '1.2';

export const OBO_WRITER: Writer = {
  forbidden: { inText: /[\r\p{Cs}]/u, inIri: FUNCTIONAL_WRITER.forbidden.inIri },
  *document(content, context) {
    const translation = new OboFrames(content, yield* gatherEntities(content));
    const frames = yield* translation.translate(content.statements);
    const { lines, others } = annotationLines(content.annotations, translation);
    if (!lines.some(({ tag }) => tag === 'format-version')) {
      lines.push({ tag: 'format-version', text: FORMAT_VERSION });
      translation.usedTags.add('format-version');
    }
    for (const { property } of others) {
      const message = `no OBO tag holds a value of <${property.iri}>, and the OWL API passes over it in owl-axioms`;
      context.report({ message, statement: undefined, keepsMeaning: true });
    }
    const idspaces = [...translation.ids.idspaces].map((each) => ({
      tag: 'idspace',
      text: each.join(' '),
    }));
    const definitions = [...translation.header, ...idspaces];
    definitions.sort((first, second) => compareTexts(first.text, second.text));
    yield linesText('header', [...lines, ...identity(content, context), ...definitions]);
    const rest = withoutTagProperties(translation.untranslated, translation.usedTags);
    yield* owlAxioms(rest, others, context);
    yield* frames;
  },
  fragment(statements, context, host) {
    const translation = new OboFrames({ ...host, statements: host.statements.concat(statements) });
    const text = finish(translation.translate(statements)).join('');
    const embedded = owlAxioms(translation.untranslated, [], context);
    return { text, header: linesText('header', translation.header) + fragmentOf(embedded).text };
  },
};

function identity(content: DocumentContent, context: WriteContext): Line[] {
  const { ontologyIri, versionIri, imports } = content;
  const lines = imports.map((iri) => ({ tag: 'import', text: bareText(iri) }));
  const ontology = ontologyIdOf(ontologyIri);
  if (ontology === undefined) return lines;
  lines.push({ tag: 'ontology', text: bareText(ontology) });
  if (versionIri === undefined) return lines;
  const [before, after] = [`${OBO}${ontology}/`, `/${ontology}.owl`];
  const release = versionIri.slice(before.length, -after.length);
  if (release !== '' && versionIri === before + release + after) {
    lines.push({ tag: 'data-version', text: bareText(release) });
  } else if (isUrl(versionIri)) {
    lines.push({ tag: 'data-version', text: bareText(versionIri) });
  } else {
    const message = `OBO cannot hold the version IRI <${versionIri}>, so it is left out`;
    context.report({ message, statement: undefined, keepsMeaning: false });
  }
  return lines;
}

/** The header lines for the ontology's annotations, and those annotations that have none. */
function annotationLines(annotations: readonly Annotation[], translation: OboFrames) {
  const others: Annotation[] = [];
  const untagged = (annotation: Annotation) => {
    const line = translation.annotations.propertyValue(annotation);
    if (!line) others.push(annotation);
    return line;
  };
  const candidates = annotations.flatMap((source) => {
    const tagged = translation.annotations.tagged('header', source);
    const wouldSpread = tagged?.tag === 'default-namespace' && translation.lacksNamespace;
    const line = (wouldSpread ? undefined : tagged) ?? untagged(source);
    return line ? [{ source, lines: [line] }] : [];
  });
  const lines = chooseLines(candidates, untagged);
  translation.noteTags(lines);
  return { lines, others };
}

/** A reader declares and labels the property of each tag that it meets, so these need no axioms. */
function withoutTagProperties(statements: readonly Statement[], tags: ReadonlySet<string>) {
  const labels = new Map([...tags].map(propertyOfTag).map(({ iri, label }) => [iri, label]));
  return statements.filter(({ axiom, annotations }) => {
    if (annotations.length > 0) return true;
    if (axiom.kind === 'Declaration') {
      return axiom.entity.kind !== 'AnnotationProperty' || !labels.has(axiom.entity.iri);
    }
    if (axiom.kind !== 'AnnotationAssertion' || axiom.property.iri !== RDFS_LABEL) return true;
    const label = labels.get(axiom.subject.iri);
    return label === undefined || label !== plainText(axiom.value);
  });
}

/** One line, in pieces. */
function* owlAxioms(
  statements: readonly Statement[],
  annotations: readonly Annotation[],
  { nodeLabel }: WriteContext,
): Stream<string, void> {
  if (statements.length + annotations.length === 0) return;
  const prefixes = new Map<string, string>();
  const header = { ontologyIri: undefined, versionIri: undefined, prefixes, imports: [] };
  const content = { ...header, annotations, statements, warnings: [] };
  const context = { ...documentContext(prefixes), nodeLabel };
  yield 'owl-axioms: ';
  const pieces = FUNCTIONAL_WRITER.document(content, context);
  yield* mapStream(pieces, (piece) => bareText(piece === ')\n' ? ')' : piece));
  yield '\n';
}
