import { grown } from '../runtime/int-list';
import { IriMap } from '../runtime/iri-map';
import { doubled } from '../runtime/slots';
import type {
  Args,
  Compound,
  Construct,
  Literal,
  LiteralValue,
  Name,
  NameOf,
  ObjectPropertyExpression,
  Of,
  Operand,
  Term,
} from './model';
import { OWL, RDF_LANG_STRING, RDF_PLAIN_LITERAL, RDFS, XSD_STRING } from './vocabulary';

export const MAX_NESTING = 1000;

/** Among so many operands, a search is quicker than a `Set`. */
const FEW = 16;

const FRESH = 'urn:talon:fresh:';

/** Whether the name was made by `Terms.fresh`. */
export function isFresh({ iri }: Name): boolean {
  return iri.startsWith(FRESH);
}

export class NestingError extends Error {
  constructor() {
    super(`expressions may nest at most ${MAX_NESTING} levels deep`);
  }
}

/** For constructs whose operands form a set: the position at which that set starts. */
const SET_START: Partial<Record<Construct, number>> = {
  ObjectIntersectionOf: 0,
  ObjectUnionOf: 0,
  ObjectOneOf: 0,
  DataIntersectionOf: 0,
  DataUnionOf: 0,
  DataOneOf: 0,
  DatatypeRestriction: 1,
  EquivalentClasses: 0,
  DisjointClasses: 0,
  DisjointUnion: 1,
  EquivalentObjectProperties: 0,
  DisjointObjectProperties: 0,
  InverseObjectProperties: 0,
  EquivalentDataProperties: 0,
  DisjointDataProperties: 0,
  HasKey: 1,
  SameIndividual: 0,
  DifferentIndividuals: 0,
  Body: 0,
  Head: 0,
};

/** Relations between operands keep a lone repeated one: "A is disjoint with A" has a meaning. */
const NEEDS_TWO_OPERANDS = /^(Equivalent|Inverse|Same|Different|Disjoint(?!Union))/;

/** A literal in its one normal form; `rdf:PlainLiteral` is split into text and language. */
export function literalValue(text: string, datatype = XSD_STRING, language = ''): LiteralValue {
  if (language) {
    return { kind: 'Literal', text, datatype: RDF_LANG_STRING, language: language.toLowerCase() };
  }
  if (datatype !== RDF_PLAIN_LITERAL) return { kind: 'Literal', text, datatype, language };
  const at = text.lastIndexOf('@');
  if (at < 0) return literalValue(text);
  return literalValue(text.slice(0, at), XSD_STRING, text.slice(at + 1));
}

/**
 * Interns terms. Ids are dense and never reused, so engines index arrays by them.
 * The operands of a set stay in the order in which they were first written.
 */
export class Terms {
  private readonly all: Term[] = [];
  private readonly names = new Map<Name['kind'], IriMap<Name>>();
  private readonly literals = new Map<string, Literal>();
  /** Open addressing. Each slot is a pair: the term's hash, and its id plus one. */
  private slots = new Int32Array(2048);
  private slotsInUse = 0;
  /**
   * For each term, such a pair for the first compound that has it as its newest operand. Most
   * compounds are found here and need no slot, which would lie far from what was touched last.
   */
  private firstUsers = new Int32Array(2048);
  /** A bit for each term that is an operand. */
  private operandBits = new Int32Array(32);
  private freshCount = 0;
  private nestingLimit = MAX_NESTING;

  readonly thing = this.name('Class', `${OWL}Thing`);
  readonly nothing = this.name('Class', `${OWL}Nothing`);
  readonly topObjectProperty = this.name('ObjectProperty', `${OWL}topObjectProperty`);
  readonly bottomObjectProperty = this.name('ObjectProperty', `${OWL}bottomObjectProperty`);
  readonly topDataProperty = this.name('DataProperty', `${OWL}topDataProperty`);
  readonly bottomDataProperty = this.name('DataProperty', `${OWL}bottomDataProperty`);
  readonly anyLiteral = this.name('Datatype', `${RDFS}Literal`);

  get size(): number {
    return this.all.length;
  }

  byId(id: number): Term {
    return this.all[id];
  }

  name<Kind extends Name['kind']>(kind: Kind, iri: string): NameOf<Kind> {
    let byIri = this.names.get(kind);
    if (!byIri) this.names.set(kind, (byIri = new IriMap<Name>()));
    let name = byIri.get(iri);
    if (!name) {
      name = { kind, id: this.all.length, iri } as Name;
      byIri.add(iri, name);
      this.all.push(name);
    }
    return name as NameOf<Kind>;
  }

  /** Looks a name up without creating it. */
  find<Kind extends Name['kind']>(kind: Kind, iri: string): NameOf<Kind> | undefined {
    return this.names.get(kind)?.get(iri) as NameOf<Kind> | undefined;
  }

  /** Every name of the kind that has been made, whether or not an ontology uses it. */
  namesOf<Kind extends Name['kind']>(kind: Kind): Iterable<NameOf<Kind>> {
    return (this.names.get(kind)?.values ?? []) as Iterable<NameOf<Kind>>;
  }

  get nameCount(): number {
    return [...this.names.values()].reduce((sum, { values }) => sum + values.length, 0);
  }

  /** Likewise for all kinds. */
  allNames(): Name[] {
    return ([] as Name[]).concat(...Array.from(this.names.values(), ({ values }) => values));
  }

  /** Likewise. The values of annotations are not among them. */
  get allLiterals(): Iterable<Literal> {
    return this.literals.values();
  }

  /** A name that occurs nowhere yet. */
  fresh<Kind extends Name['kind']>(kind: Kind): NameOf<Kind> {
    for (;;) {
      const iri = `${FRESH}${this.freshCount++}`;
      if (!this.find(kind, iri)) return this.name(kind, iri);
    }
  }

  literal(text: string, datatype?: string, language?: string): Literal {
    const value = literalValue(text, datatype, language);
    const key = `${value.datatype} ${value.language} ${value.text}`;
    let literal = this.literals.get(key);
    if (!literal) {
      literal = { ...value, id: this.all.length };
      this.literals.set(key, literal);
      this.all.push(literal);
    }
    return literal;
  }

  inverse(property: ObjectPropertyExpression): ObjectPropertyExpression {
    if (property.kind === 'ObjectInverseOf') return property.args[0];
    return this.make('ObjectInverseOf', [property]);
  }

  /** Builds a term. It keeps `args`, so the caller must not change that array afterwards. */
  make<Kind extends Construct>(kind: Kind, args: Readonly<Args[Kind]>): Of<Kind> {
    return this.makeUnchecked(kind, args) as Of<Kind>;
  }

  /** Builds terms around the user's. They may nest a few levels beyond the limit. */
  derive<Result>(build: () => Result): Result {
    const before = this.nestingLimit;
    this.nestingLimit = MAX_NESTING + 16;
    try {
      return build();
    } finally {
      this.nestingLimit = before;
    }
  }

  /** As `make`, for callers that check the sorts of the operands at run time. */
  makeUnchecked(kind: Construct, written: readonly Operand[]): Compound {
    const setStart = SET_START[kind] ?? written.length;
    const args = withoutRepeats(kind, written, setStart);
    const hash = hashOf(kind, args, setStart);
    const first = 2 * newestOf(args);
    if (first >= this.firstUsers.length) this.firstUsers = grown(this.firstUsers, first + 2);
    if (this.firstUsers[first + 1] === 0) return this.add(kind, args, hash, this.firstUsers, first);
    const mask = this.slots.length - 2;
    let table = this.firstUsers;
    let slot = first;
    let next = (hash << 1) & mask;
    for (; table[slot + 1] !== 0; table = this.slots, slot = next, next = (next + 2) & mask) {
      if (table[slot] !== hash) continue;
      const known = this.all[table[slot + 1] - 1] as Compound;
      if (known.kind === kind && sameOperands(known.args, args, setStart)) return known;
    }
    const term = this.add(kind, args, hash, table, slot);
    if (++this.slotsInUse * 4 > this.slots.length) this.slots = doubled(this.slots);
    return term;
  }

  /** Whether some compound has the term among its operands. */
  isOperand({ id }: Term): boolean {
    return ((this.operandBits[id >> 5] >> id) & 1) === 1;
  }

  private add(
    kind: Construct,
    args: readonly Operand[],
    hash: number,
    table: Int32Array,
    slot: number,
  ) {
    const id = this.all.length;
    const term = { kind, id, args, depth: depthOf(args, this.nestingLimit) } as Compound;
    this.all.push(term);
    table[slot] = hash;
    table[slot + 1] = id + 1;
    if (id >> 5 >= this.operandBits.length)
      this.operandBits = grown(this.operandBits, (id >> 5) + 1);
    for (const each of args)
      if (typeof each !== 'number') this.operandBits[each.id >> 5] |= 1 << each.id;
    return term;
  }
}

function withoutRepeats(kind: Construct, args: readonly Operand[], setStart: number) {
  const count = args.length - setStart;
  if (count < 2 || (count === 2 && args[setStart] !== args[setStart + 1])) return args;
  if (count <= FEW && args.every((each, at) => at < setStart || !args.includes(each, at + 1)))
    return args;
  const distinct = [...new Set(args.slice(setStart))];
  if (distinct.length === count) return args;
  if (distinct.length === 1 && NEEDS_TWO_OPERANDS.test(kind)) distinct.push(distinct[0]);
  return [...args.slice(0, setStart), ...distinct];
}

function newestOf(args: readonly Operand[]): number {
  let newest = 0;
  for (const each of args) if (typeof each !== 'number' && each.id > newest) newest = each.id;
  return newest;
}

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return mixed ^ (mixed >>> 15);
}

function hashOf(kind: Construct, args: readonly Operand[], setStart: number): number {
  let hash = kind.length * 131 + kind.charCodeAt(kind.length >> 1);
  for (let position = 0; position < args.length; position++) {
    const operand = args[position];
    const part = scramble((typeof operand === 'number' ? operand : operand.id) + 1);
    hash = ((position < setStart ? Math.imul(hash, 31) : hash) + part) | 0;
  }
  return scramble(hash);
}

function sameOperands(known: readonly Operand[], args: readonly Operand[], setStart: number) {
  if (known.length !== args.length) return false;
  let position = 0;
  while (position < args.length && known[position] === args[position]) position++;
  if (position === args.length) return true;
  if (position < setStart) return false;
  if (args.length <= FEW) return isSubset(args, known, position) && isSubset(known, args, position);
  const [first, second] = [new Set(known.slice(position)), new Set(args.slice(position))];
  return first.size === second.size && first.size === new Set([...first, ...second]).size;
}

function isSubset(some: readonly Operand[], all: readonly Operand[], from: number): boolean {
  for (let at = from; at < some.length; at++) if (!all.includes(some[at], from)) return false;
  return true;
}

function depthOf(args: readonly Operand[], limit: number): number {
  let deepest = 0;
  for (const operand of args) {
    if (typeof operand !== 'number' && 'depth' in operand && operand.depth > deepest) {
      deepest = operand.depth;
    }
  }
  if (deepest > limit) throw new NestingError();
  return deepest + 1;
}
