import type { ReadWarning } from '../../owl/document';
import type { LiteralValue } from '../../owl/model';
import { isAbsoluteIri, resolveIri } from '../../owl/resolve-iri';
import { IriMap } from '../../runtime/iri-map';
import { DRAFT_SPELLINGS, MAY_BE_DRAFT } from './drafts';
import { KEYWORD_IRIS, rdf } from './keywords';
import { Tolerance } from './tolerance';

/** An IRI or a blank node, counted from 0; or a literal, counted down from -2. */
export type Node = number;
/** The position of a triple in the text. */
export type Triple = number;
/** No node, or no triple. */
export const NONE = -1;

const [SUBJECT, PREDICATE, OBJECT, START, END, NEXT, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

export function isLiteral(node: Node): boolean {
  return node < NONE;
}

/** The triples of one document in the order of its text, repeats included, with their ranges. */
export class Graph {
  readonly prefixes = new Map<string, string>();
  readonly warnings: ReadWarning[] = [];
  readonly tolerance = new Tolerance(this.warnings);
  size = 0;

  private triples = new Int32Array(1024 * FIELDS);
  /** For each node: its IRI, or the empty string if it is blank. */
  private readonly iris: string[] = [];
  /** For each node: the ends of the chain of triples that have it as their subject. */
  private readonly firsts: Triple[] = [];
  private readonly lasts: Triple[] = [];
  private readonly byIri = new IriMap<Node>();
  private readonly byLabel = new Map<string, Node>();
  private readonly literals: LiteralValue[] = [];
  private labels: Map<Node, string> | undefined;
  /** The draft spellings that were met, each with the triple that came next. */
  private readonly drafts = new Map<string, Triple>();
  private usedLocation = false;

  /** `location` is the base IRI where the text declares none. */
  constructor(readonly location: string) {
    for (const iri of KEYWORD_IRIS) this.named(iri);
  }

  get nodeCount(): number {
    return this.iris.length;
  }

  /** A draft's spelling of a term is the node of that term. */
  named(iri: string): Node {
    let node = this.byIri.get(iri);
    if (node !== undefined) return node;
    const current = MAY_BE_DRAFT.test(iri) ? DRAFT_SPELLINGS.get(iri) : undefined;
    if (current !== undefined) this.drafts.set(iri, this.size);
    node = current === undefined ? this.newNode(iri) : this.named(current);
    this.byIri.add(iri, node);
    return node;
  }

  /** NONE if the text does not have the IRI. */
  find(iri: string): Node {
    return this.byIri.get(iri) ?? NONE;
  }

  draftWarnings(): ReadWarning[] {
    return Array.from(this.drafts, ([iri, triple]) => ({
      message: `<${iri}> is an old spelling; read as <${DRAFT_SPELLINGS.get(iri)}>`,
      offset: triple < this.size ? this.start(triple) : -1,
    }));
  }

  /** The node of an IRI that may be relative. */
  resolved(written: string, base: string, offset: number): Node {
    const reference = this.tolerance.iri(written, offset);
    if (reference.startsWith('http') && reference[4] === ':') return this.named(reference);
    if (!this.usedLocation && base === this.location && !isAbsoluteIri(reference)) {
      this.usedLocation = true;
      const message = `there is no base IRI, so relative IRIs are resolved against <${base}>`;
      this.warnings.push({ message, offset });
    }
    return this.named(this.tolerance.iri(resolveIri(reference, base), offset));
  }

  blank(): Node {
    return this.newNode('');
  }

  labelled(label: string): Node {
    let node = this.byLabel.get(label);
    if (node === undefined) this.byLabel.set(label, (node = this.blank()));
    return node;
  }

  /** Literals are not interned: most occur once. Compare them by `keyOf`. */
  literal(value: LiteralValue): Node {
    return NONE - this.literals.push(value);
  }

  add(subject: Node, predicate: Node, object: Node, start: number, end = start): Triple {
    const triple = this.size++;
    const at = triple * FIELDS;
    if (at === this.triples.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.triples);
      this.triples = larger;
    }
    const { triples } = this;
    triples[at + SUBJECT] = subject;
    triples[at + PREDICATE] = predicate;
    triples[at + OBJECT] = object;
    triples[at + START] = start;
    triples[at + END] = end;
    triples[at + NEXT] = NONE;
    const last = this.lasts[subject];
    if (last === NONE) this.firsts[subject] = triple;
    else triples[last * FIELDS + NEXT] = triple;
    this.lasts[subject] = triple;
    return triple;
  }

  setEnd(triple: Triple, end: number): void {
    this.triples[triple * FIELDS + END] = end;
  }

  subject(triple: Triple): Node {
    return this.triples[triple * FIELDS + SUBJECT];
  }

  predicate(triple: Triple): Node {
    return this.triples[triple * FIELDS + PREDICATE];
  }

  object(triple: Triple): Node {
    return this.triples[triple * FIELDS + OBJECT];
  }

  start(triple: Triple): number {
    return this.triples[triple * FIELDS + START];
  }

  end(triple: Triple): number {
    return this.triples[triple * FIELDS + END];
  }

  firstAbout(subject: Node): Triple {
    return subject < 0 ? NONE : this.firsts[subject];
  }

  /** The next triple with the same subject. */
  next(triple: Triple): Triple {
    return this.triples[triple * FIELDS + NEXT];
  }

  /** The object of the first triple with this subject and predicate. */
  valueOf(subject: Node, predicate: Node): Node {
    for (let triple = this.firstAbout(subject); triple !== NONE; triple = this.next(triple)) {
      if (this.predicate(triple) === predicate) return this.object(triple);
    }
    return NONE;
  }

  hasType(subject: Node, type: Node): boolean {
    for (let triple = this.firstAbout(subject); triple !== NONE; triple = this.next(triple)) {
      if (this.object(triple) === type && this.predicate(triple) === rdf.type) return true;
    }
    return false;
  }

  isBlank(node: Node): boolean {
    return node >= 0 && this.iris[node] === '';
  }

  isNamed(node: Node): boolean {
    return node >= 0 && this.iris[node] !== '';
  }

  iriOf(node: Node): string {
    return this.iris[node];
  }

  literalOf(node: Node): LiteralValue {
    return this.literals[NONE - node - 1];
  }

  /** The label of a blank node as it is written, or else one that the text does not use. */
  labelOf(node: Node): string {
    this.labels ??= new Map(Array.from(this.byLabel, ([label, each]) => [each, label]));
    const written = this.labels.get(node);
    if (written !== undefined) return written;
    let label = `genid${this.labels.size - this.byLabel.size + 1}`;
    while (this.byLabel.has(label)) label += 'x';
    this.labels.set(node, label);
    return label;
  }

  /** Equal for equal nodes. */
  keyOf(node: Node): string | number {
    if (!isLiteral(node)) return node;
    const { text, datatype, language } = this.literalOf(node);
    return `${datatype} ${language} ${text}`;
  }

  private newNode(iri: string): Node {
    this.firsts.push(NONE);
    this.lasts.push(NONE);
    return this.iris.push(iri) - 1;
  }
}
