import type { DocumentContent, ReadWarning, Statement } from '../../owl/document';
import type { FileText } from '../../owl/file-text';
import { isLogical, type Annotation, type Axiom, type Entity, type Name } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { STANDARD_PREFIXES } from '../../owl/vocabulary';
import type { Task } from '../../runtime/task';
import { isEntityKind } from '../grammar';
import { quoted } from '../operands';
import { withMisspellings } from '../rdf/misspelt-vocabulary';
import { Tolerance } from '../rdf/tolerance';
import { ParseError, type ReadContext, type Reader } from '../reader';
import { AxiomParser } from './axiom-parser';
import { Tokens } from './tokens';

const STATEMENTS_PER_PROGRESS_REPORT = 4096;

export const readFunctional: Reader = (text, context) => new DocumentParser(text, context).parse();

class DocumentParser {
  private readonly tokens: Tokens;
  private readonly axioms: AxiomParser;
  private readonly prefixes = new Map<string, string>();
  private readonly imports: string[] = [];
  private readonly annotations: Annotation[] = [];
  private readonly statements: Statement[] = [];
  private readonly warnings: ReadWarning[] = [];
  private readonly tolerance = new Tolerance(this.warnings);
  private ontologyIri: string | undefined;

  constructor(
    private readonly text: FileText,
    private readonly context: ReadContext,
  ) {
    this.tokens = new Tokens(text, false, context.ascii);
    this.axioms = new AxiomParser(this.tokens, {
      terms: context.terms,
      nodeSuffix: context.nodeSuffix,
      warnings: this.warnings,
      resolve: () => this.resolve(),
    });
  }

  *parse(): Task<DocumentContent> {
    const { tokens, prefixes, imports, annotations, statements, warnings } = this;
    while (tokens.isWord('Prefix')) this.prefix();
    if (!tokens.isWord('Ontology')) throw tokens.unexpected("'Prefix' or 'Ontology'");
    tokens.enter();
    const ontologyIri = (this.ontologyIri = this.optionalIri());
    const versionIri = this.optionalIri();
    while (!tokens.is(')')) {
      this.context.onProgress(tokens.start / this.text.length);
      this.members(STATEMENTS_PER_PROGRESS_REPORT);
      yield;
    }
    tokens.advance();
    tokens.expect('end', "nothing after the ')' that closes Ontology");
    const content = {
      ontologyIri,
      versionIri,
      prefixes,
      imports,
      annotations,
      statements,
      warnings,
    };
    return withMisspellings(content, this.context.terms);
  }

  private prefix(): void {
    const { tokens } = this;
    tokens.enter();
    const { text: written, start } = tokens;
    if (!tokens.is('word') || written.indexOf(':') !== written.length - 1) {
      throw tokens.unexpected("a prefix name that ends in ':'");
    }
    tokens.advance();
    tokens.expect('=');
    const namespace = this.tolerance.iri(tokens.text.slice(1, -1), tokens.start);
    tokens.expect('iri', 'an IRI in angle brackets');
    tokens.expect(')', "')' to close Prefix");
    const name = written.slice(0, -1);
    if ((this.prefixes.get(name) ?? namespace) !== namespace) {
      const message = `the prefix ${quoted(written)} is declared twice; the later IRI is used`;
      this.warnings.push({ message, offset: start });
    }
    this.prefixes.set(name, namespace);
  }

  private optionalIri(): string | undefined {
    const { tokens } = this;
    const isIri = tokens.is('iri') || (tokens.is('word') && tokens.text.includes(':'));
    return isIri ? this.axioms.iri('IRI') : undefined;
  }

  private members(most: number): void {
    for (let count = 0; count < most && !this.tokens.is(')'); count++) this.member();
  }

  private member(): void {
    const { tokens, statements } = this;
    const statement = this.axioms.statement();
    if (statement) {
      statements.push(statement);
    } else if (tokens.isWord('Import')) {
      tokens.enter();
      this.imports.push(this.axioms.iri('IRI'));
      tokens.expect(')', "')' to close Import");
    } else {
      const annotations = this.axioms.annotations();
      if (annotations.length === 0) throw tokens.unexpected("an axiom, or ')' to close Ontology,");
      for (const annotation of annotations) this.annotations.push(annotation);
    }
  }

  private resolve(): string | undefined {
    const written = this.tokens.text;
    if (this.tokens.is('iri')) return this.tolerance.iri(written.slice(1, -1), this.tokens.start);
    return expand(written, (name) => this.prefixes.get(name) ?? this.assumePrefix(name));
  }

  private assumePrefix(name: string): string {
    const standard = STANDARD_PREFIXES.get(name);
    if (standard) return standard;
    if (name !== '') throw this.tokens.error(`the prefix ${quoted(`${name}:`)} is not declared`);
    const base = this.ontologyIri ?? this.context.baseIri;
    const namespace = /[#/]$/.test(base) ? base : `${base}#`;
    const message = `the prefix ':' is not declared; it is taken to be <${namespace}>`;
    this.warnings.push({ message, offset: this.tokens.start });
    this.prefixes.set(name, namespace);
    return namespace;
  }
}

function expand(written: string, namespaceOf: (prefix: string) => string | undefined) {
  const colon = written.indexOf(':');
  const namespace = colon < 0 ? undefined : namespaceOf(written.slice(0, colon));
  return namespace === undefined ? undefined : namespace + written.slice(colon + 1);
}

/**
 * Parses one logical axiom. `resolveName` gets each entity as it is written, with any angle
 * brackets or single quotes; what it throws becomes a ParseError at that name.
 */
export function parseFunctionalAxiom(
  text: string,
  terms: Terms,
  resolveName: (written: string, kind: Entity['kind']) => string,
): Axiom {
  const tokens = new Tokens(text, true);
  const resolve = (kind: Name['kind'] | 'IRI') => {
    const written = tokens.text;
    if (!isEntityKind(kind)) {
      if (tokens.is('iri')) return written.slice(1, -1);
      return expand(written, (name) => STANDARD_PREFIXES.get(name));
    }
    try {
      return resolveName(written, kind);
    } catch (error) {
      throw error instanceof Error ? tokens.error(error.message) : error;
    }
  };
  const parser = new AxiomParser(tokens, { terms, warnings: [], nodeSuffix: '', resolve });
  const statement = parser.statement();
  if (!statement) throw tokens.unexpected('an axiom');
  const { axiom, start, end } = statement;
  tokens.expect('end', 'nothing after the axiom');
  if (isLogical(axiom)) return axiom;
  throw new ParseError(`expected a logical axiom but found ${axiom.kind}`, start, end);
}
