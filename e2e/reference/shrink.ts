import {
  isCompound,
  type Axiom,
  type Compound,
  type Operand,
  type Term,
} from '../../workers/owl/model';
import type { Terms } from '../../workers/owl/terms';
import type { Subject } from './subject';

const CLASS_EXPRESSION =
  /^(Class|Object(?!Inverse|Property).*|Data(Some|All|Has|Min|Max|Exact).*)$/;
const DATA_RANGE = /^(Datatype(Restriction)?|Data(Intersection|Union|Complement|One)Of)$/;

/** For constructs with any number of operands: how many they need. */
function fewestOperands({ kind }: Compound): number {
  if (kind.endsWith('OneOf')) return 1;
  if (kind === 'DisjointUnion') return 3;
  return /^(Equivalent|Disjoint|Same|Different)|(Of|Chain|Key|Restriction)$/.test(kind)
    ? 2
    : Infinity;
}

function* replacements(terms: Terms, term: Compound): Generator<Term> {
  const sort = [CLASS_EXPRESSION, DATA_RANGE].find((kinds) => kinds.test(term.kind));
  for (const operand of term.args) {
    if (typeof operand !== 'number' && sort?.test(operand.kind)) yield operand;
  }
  if (sort === CLASS_EXPRESSION) yield* [terms.thing, terms.nothing];
}

/** The terms that are one step simpler. Roles stay as they are, and so the role box stays regular. */
function* simplerTerms(terms: Terms, term: Term): Generator<Term> {
  if (!isCompound(term) || term.kind === 'SubObjectPropertyOf') return;
  yield* replacements(terms, term);
  const args: readonly Operand[] = term.args;
  const fixedFirst = /^(HasKey|DisjointUnion|DatatypeRestriction)$/.test(term.kind);
  for (const [position, operand] of args.entries()) {
    if (args.length > fewestOperands(term) && (position > 0 || !fixedFirst)) {
      yield terms.makeUnchecked(term.kind, args.toSpliced(position, 1));
    }
    const lower = typeof operand === 'number' && operand > 0 ? [operand - 1] : [];
    for (const simpler of typeof operand === 'number' ? lower : simplerTerms(terms, operand)) {
      const others = args.toSpliced(position, 1);
      if (others.includes(simpler)) continue;
      yield terms.makeUnchecked(term.kind, args.with(position, simpler));
    }
  }
}

type Test = (smaller: Subject) => boolean | Promise<boolean>;

/** Drops axioms while the test holds. Datatype definitions stay, as others may need them. */
export async function withFewerAxioms(subject: Subject, stillHolds: Test): Promise<Subject> {
  let current = subject;
  for (const axiom of subject.axioms.filter(({ kind }) => kind !== 'DatatypeDefinition')) {
    const smaller = { ...current, axioms: current.axioms.filter((other) => other !== axiom) };
    if (await stillHolds(smaller)) current = smaller;
  }
  return current;
}

async function withSimplerAxiom(subject: Subject, index: number, stillHolds: Test) {
  for (const simpler of simplerTerms(subject.terms, subject.axioms[index])) {
    const smaller = { ...subject, axioms: subject.axioms.with(index, simpler as Axiom) };
    if (!subject.axioms.includes(simpler as Axiom) && (await stillHolds(smaller))) return smaller;
  }
  return undefined;
}

/** Drops and simplifies axioms until no single step keeps the test true. */
export async function shrink(subject: Subject, stillHolds: Test): Promise<Subject> {
  let current = await withFewerAxioms(subject, stillHolds);
  for (let index = 0; index < current.axioms.length;) {
    const simpler = await withSimplerAxiom(current, index, stillHolds);
    if (simpler) current = simpler;
    else index++;
  }
  return current === subject ? subject : shrink(current, stillHolds);
}
