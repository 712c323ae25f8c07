import { UnsupportedDataError, valueSetOf } from '../owl/datatypes/datatype-map';
import type { Axiom, DataRange, Term } from '../owl/model';
import { forEachSubterm } from '../owl/signature';
import { RuleSafety } from '../owl/swrl/safety';
import type { Terms } from '../owl/terms';
import { without } from '../runtime/grouping';
import { visitAll, type Task } from '../runtime/task';
import type { Caveat } from '../tableau/tableau';
import { distinctDoubts, type Doubt, type Verdict } from './answers';
import type { EntailmentGoal } from './goals';
import { isPlain, limitationsOf } from './limitations';

export const YES: Verdict = { holds: true, doubts: [] };

/** The verdict when no proof was found. */
export function noUnless(doubts: readonly Doubt[]): Verdict {
  return { holds: doubts.length > 0 ? null : false, doubts };
}

/** The limitations that bear on goals: those of the axioms, and of the goals' own expressions. */
export function limitationsFor(
  terms: Terms,
  axioms: readonly Axiom[],
  goals: readonly EntailmentGoal[],
): Doubt[] {
  // An element that only has to have successors gets them, whether or not the property is simple.
  const asked = goals
    .flatMap((goal) => goal.subsumptions)
    .filter(({ args: [sub, sup] }) => !(sup === terms.nothing && isPlainDemand(terms, sub)));

  return limitationsOf(terms, [...axioms, ...without<Axiom>(asked, axioms)]);
}

function isPlainDemand(terms: Terms, term: Term): boolean {
  return (
    term.kind === 'ObjectHasSelf' ||
    (term.kind === 'ObjectMinCardinality' && term.args[2] === terms.thing)
  );
}

/** One doubt for each caveat. That of a range names an axiom that uses it. */
export function doubtsFrom(caveats: Iterable<Caveat>, axioms: readonly Axiom[]): Doubt[] {
  const reasons = new Map<Term, string>();
  const aboutRules: Doubt[] = [];
  for (const caveat of caveats) {
    if ('axiom' in caveat) {
      aboutRules.push(caveat);
    } else {
      const { range, reason } = caveat;
      reasons.set(range.kind === 'DataOneOf' ? range.args[0] : range, reason);
    }
  }
  const users = new Map<Term, Axiom>();
  for (const axiom of reasons.size > 0 ? axioms : []) {
    forEachSubterm(axiom, (term) => {
      if (reasons.has(term) && !users.has(term)) users.set(term, axiom);
    });
  }
  const aboutRanges = [...reasons].map(([term, reason]) => ({
    reason,
    axiom: users.get(term),
    entity: term.kind === 'Datatype' ? term : undefined,
  }));
  return [...aboutRanges, ...distinctDoubts(aboutRules)];
}

/** The rules that cannot be applied in full. They raise doubt only where a model matches their body. */
export function faultyRules(axioms: readonly Axiom[]): Doubt[] {
  return axioms.flatMap((axiom) => {
    const reason = axiom.kind === 'DLSafeRule' && new RuleSafety(axiom).fault;
    return reason ? [{ reason, axiom }] : [];
  });
}

/** The data ranges and literals that the datatype map cannot evaluate; one for each reason and datatype. */
export function* unsupportedData(terms: Terms, axioms: readonly Axiom[]): Task<Doubt[]> {
  const seen = new Set<Term>();
  for (const axiom of axioms) if (axiom.kind === 'DatatypeDefinition') seen.add(axiom.args[0]);
  const doubts = new Map<string, Doubt>();
  const check = (range: DataRange, axiom: Axiom) => {
    try {
      valueSetOf(range, () => undefined);
    } catch (error) {
      if (!(error instanceof UnsupportedDataError)) throw error;
      const { reason, datatypeIri } = error;
      const entity = datatypeIri === undefined ? undefined : terms.name('Datatype', datatypeIri);
      const key = `${reason} ${datatypeIri}`;
      if (!doubts.has(key)) doubts.set(key, { reason, axiom, entity });
    }
  };
  yield* visitAll(axioms, (axiom) => {
    if (isPlain(axiom)) return;
    forEachSubterm(axiom, (term) => {
      const isData =
        term.kind === 'Literal' || term.kind === 'Datatype' || term.kind === 'DatatypeRestriction';
      if (!isData || seen.has(term)) return;
      seen.add(term);
      check(term.kind === 'Literal' ? terms.make('DataOneOf', [term]) : term, axiom);
    });
  });
  return [...doubts.values()];
}
