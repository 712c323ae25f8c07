import type { DocumentContent, ReadWarning, Statement } from '../../owl/document';
import type { Annotation } from '../../owl/model';
import type { Task } from '../../runtime/task';
import type { ReadContext, Reader } from '../reader';
import { Cursor } from './cursor';
import { DocumentScope } from './document-scope';
import { ExpressionParser } from './expressions';
import { framedNames, FrameParser } from './frames';
import { documentScanner, unbracket } from './scanner';
import { shown } from './wording';

const FRAMES_PER_PROGRESS_REPORT = 1024;

export const readManchester: Reader<string> = (text, context) =>
  new DocumentReader(text, context).read();

class DocumentReader {
  private readonly scope: DocumentScope;
  private readonly warnings: ReadWarning[] = [];

  constructor(
    private readonly text: string,
    private readonly context: ReadContext,
  ) {
    this.scope = new DocumentScope(context);
  }

  *read(): Task<DocumentContent> {
    const { scope } = this;
    const header = this.parserAt(0);
    while (header.cursor.acceptHeading('Prefix')) this.prefix(header.cursor);
    const versionIri = header.cursor.locating(() => this.ontologyHeading(header));
    const bodyStart = header.cursor.current.start;
    for (const { name, kind } of framedNames(header.cursor)) scope.declare(name, kind);
    let body = yield* this.body(bodyStart);
    if (scope.retractWrongGuesses()) body = yield* this.body(bodyStart);
    const { ontologyIri, prefixes } = scope;
    const warnings = [...this.warnings, ...scope.warnings()];
    return { ontologyIri, versionIri, prefixes, ...body, warnings };
  }

  private parserAt(start: number): ExpressionParser {
    const cursor = new Cursor(documentScanner(this.text, this.scope.prefixes), start);
    return new ExpressionParser(cursor, this.scope, this.context.terms);
  }

  private prefix(cursor: Cursor): void {
    const { type, text, start } = cursor.current;
    if ((type !== 'word' && type !== 'heading') || text.indexOf(':') !== text.length - 1) {
      throw cursor.unexpected("a prefix name that ends in ':'");
    }
    cursor.advance();
    if (cursor.current.type !== 'iri') throw cursor.unexpected('an IRI in angle brackets');
    const namespace = unbracket(cursor.advance().text);
    const name = text.slice(0, -1);
    if ((this.scope.prefixes.get(name) ?? namespace) !== namespace) {
      const message = `the prefix ${shown(text)} is declared twice; the later IRI is used`;
      this.warnings.push({ message, offset: start });
    }
    this.scope.prefixes.set(name, namespace);
  }

  /** Reads `Ontology:` and its IRIs, and gives the version IRI. The OWL API lets it be left out. */
  private ontologyHeading(parser: ExpressionParser): string | undefined {
    const { cursor } = parser;
    if (!cursor.acceptHeading('Ontology')) {
      if (cursor.current.type === 'heading') return undefined;
      throw cursor.unexpected("'Prefix:' or 'Ontology:'");
    }
    const optionalIri = () => {
      const { type, text } = cursor.current;
      const isIri = type === 'iri' || (type === 'word' && /:./.test(text));
      return isIri ? parser.iri('an IRI') : undefined;
    };
    this.scope.ontologyIri = optionalIri();
    return optionalIri();
  }

  private *body(
    start: number,
  ): Task<Pick<DocumentContent, 'imports' | 'annotations' | 'statements'>> {
    const parser = this.parserAt(start);
    const { cursor } = parser;
    const imports: string[] = [];
    const annotations: Annotation[] = [];
    const statements: Statement[] = [];
    const frames = new FrameParser(parser, (statement) => statements.push(statement));
    cursor.locating(() => {
      for (;;) {
        while (cursor.acceptHeading('Import')) imports.push(parser.iri('an IRI'));
        const more = frames.annotations();
        if (more.length === 0) break;
        for (const annotation of more) annotations.push(annotation);
      }
    });
    for (let count = 1; !cursor.atEnd(); count++) {
      cursor.locating(() => frames.block());
      if (count % FRAMES_PER_PROGRESS_REPORT === 0) {
        this.context.onProgress(cursor.current.start / this.text.length);
        yield;
      }
    }
    return { imports, annotations, statements };
  }
}
