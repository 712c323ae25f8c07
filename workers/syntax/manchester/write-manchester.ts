import { isOwlDatatype } from '../../owl/datatypes/datatype-map';
import type { Statement } from '../../owl/document';
import type { Resource } from '../../owl/model';
import { forEachSubterm } from '../../owl/signature';
import { SWRL_BUILT_INS } from '../../owl/vocabulary';
import { visitAll, type Stream } from '../../runtime/task';
import type { Form } from '../legal-form';
import { ambiguityOf, Puns } from '../puns';
import { entitiesOf, forEachPart, gatherEntities } from '../statement-parts';
import { missingDeclarations, visitAllParts, type Part } from '../statement-parts';
import { compareTexts, fragmentOf, INDENT, type WriteContext, type Writer } from '../writer';
import { FRAMES, SECTIONS, type FrameKeyword } from '../names/keywords';
import { bracket } from '../names/scanner';
import { withSpellingsOf } from './spellings';
import { entryOf } from './write-entries';
import { ExpressionWriter } from './write-expressions';

const FRAME_ORDER: readonly FrameKeyword[] = [
  'AnnotationProperty',
  'Datatype',
  'ObjectProperty',
  'DataProperty',
  'Class',
  'Individual',
];

interface Frame {
  readonly keyword: FrameKeyword;
  readonly subject: string;
  /** Each starts with a letter for the place of its section. */
  readonly lines: Set<string>;
}

/** Each axiom has a line with its own heading, so a new one changes no other line. */
class Frames {
  /** By a key that gives their order. */
  private readonly frames = new Map<string, Frame>();
  private readonly standalone = new Set<string>();
  private readonly writer: ExpressionWriter;

  constructor(
    private readonly context: WriteContext,
    private readonly puns: Puns,
  ) {
    this.writer = new ExpressionWriter(context);
  }

  *write(statements: readonly Statement[]): Stream<string, void> {
    yield* visitAll(statements, (statement) => this.add(statement));
    const frames = [...this.frames].sort(([first], [second]) => compareTexts(first, second));
    for (const [, { keyword, subject, lines }] of frames) {
      yield `\n${keyword}: ${subject}\n`;
      for (const line of [...lines].sort()) yield `${INDENT}${line.slice(1)}\n`;
    }
    for (const text of [...this.standalone].sort()) yield `\n${text}\n`;
  }

  /** The OWL API also wants a frame for each anonymous individual, and each literal's datatype. */
  introduce(part: Part): void {
    if (part.kind === 'AnonymousIndividual') this.frameOf(part);
    if (part.kind !== 'Literal' || isOwlDatatype(part.datatype)) return;
    if (this.puns.kindsOf(part.datatype).includes('Class')) return;
    this.frameOf({ kind: 'Datatype', iri: part.datatype });
  }

  private add(statement: Statement): void {
    const { axiom } = statement;
    const annotations = this.annotationsOf(statement);
    if (axiom.kind === 'Declaration') {
      this.frameOf(axiom.entity, statement);
      return;
    }
    this.inspect(statement);
    const entry = entryOf(axiom, this.writer, () => {
      const message =
        'only a name has a frame in Manchester syntax, so an equivalent axiom is written';
      this.context.report({ message, statement, keepsMeaning: true });
    });
    if ('heading' in entry) {
      this.standalone.add(`${entry.heading} ${annotations}${entry.text}`);
      return;
    }
    const place = String.fromCharCode(0x41 + SECTIONS.indexOf(entry.section));
    const { lines } = this.frameOf(entry.subject, statement);
    lines.add(`${place}${entry.section}: ${annotations}${entry.text}`);
  }

  private annotationsOf(statement: Statement): string {
    const { axiom, annotations } = statement;
    const hasPlace = axiom.kind !== 'Declaration' && axiom.kind !== 'DLSafeRule';
    if (hasPlace || annotations.length === 0) return this.writer.annotations(annotations);
    const message =
      'Manchester syntax has no annotations on rules and declarations, so they are left out';
    this.context.report({ message, statement, keepsMeaning: false });
    return '';
  }

  private frameOf(form: Form | Resource, statement?: Statement): Frame {
    const keyword = this.keywordOf(form, statement);
    const subject = this.writer.term(form);
    const key = `${FRAME_ORDER.indexOf(keyword)}${'iri' in form ? `a${form.iri}` : `b${subject}`}`;
    let frame = this.frames.get(key);
    if (!frame) {
      frame = { keyword, subject, lines: new Set() };
      this.frames.set(key, frame);
    }
    return frame;
  }

  private keywordOf(subject: Form | Resource, statement?: Statement): FrameKeyword {
    if (subject.kind === 'ObjectInverseOf') return 'ObjectProperty';
    if (subject.kind === 'AnonymousIndividual') return 'Individual';
    if (subject.kind !== 'IRI') return keywordAmong([subject.kind]) ?? 'Class';
    const keyword = keywordAmong(this.puns.kindsOf(subject.iri));
    if (keyword) return keyword;
    const message = 'Manchester syntax annotates only entities, so an individual is declared';
    this.context.report({ message, statement, keepsMeaning: true });
    return 'Individual';
  }

  private inspect(statement: Statement): void {
    const report = (message: string) =>
      this.context.report({ message, statement, keepsMeaning: false });
    const ambiguous = this.puns.ambiguousIn(statement);
    if (ambiguous) report(ambiguityOf(ambiguous));
    const { axiom } = statement;
    if (axiom.kind === 'HasKey' && (axiom.args[0].kind !== 'Class' || axiom.args.length === 1)) {
      const message =
        'this key is written in an extension of Manchester syntax that only Talon reads';
      this.context.report({ message, statement, keepsMeaning: true });
    }
    if (axiom.kind !== 'DLSafeRule') return;
    forEachSubterm(axiom, (term) => {
      if (term.kind !== 'BuiltIn' || term.iri.startsWith(SWRL_BUILT_INS)) return;
      report(`<${term.iri}> is no built-in of SWRL, and may be read as a class or a property`);
    });
  }
}

function keywordAmong(kinds: readonly string[]): FrameKeyword | undefined {
  return FRAME_ORDER.find((keyword) => kinds.includes(FRAMES[keyword]));
}

export const MANCHESTER_WRITER: Writer = {
  forbidden: { inText: /\p{Cs}/u, inIri: /\p{Cs}/u },
  *document(content, context) {
    const { ontologyIri, versionIri, statements } = content;
    const writer = new ExpressionWriter(context);
    const identifiers = ontologyIri === undefined ? [] : [ontologyIri, versionIri ?? []].flat();
    for (const [name, iri] of context.prefixes) yield `Prefix: ${name}: ${bracket(iri)}\n`;
    yield `\n${['Ontology:', ...identifiers.map(bracket)].join(' ')}\n`;
    for (const iri of content.imports) yield `Import: ${bracket(iri)}\n`;
    for (const each of content.annotations) yield `Annotations: ${writer.annotation(each)}\n`;
    // The OWL API knows a name only by its frame.
    const entities = yield* gatherEntities(content);
    const declared = statements.concat(missingDeclarations(entities, statements));
    const frames = new Frames(context, new Puns(entities));
    yield* visitAllParts(content, (part) => frames.introduce(part));
    yield* frames.write(declared);
  },
  fragment(statements, context, host) {
    const entities = entitiesOf({ ...host, statements: host.statements.concat(statements) });
    const frames = new Frames(withSpellingsOf(host, context), new Puns(entities));
    for (const statement of statements) {
      forEachPart(
        statement,
        (part) => part.kind === 'AnonymousIndividual' && frames.introduce(part),
      );
    }
    return fragmentOf(frames.write(statements));
  },
};
