import { UnsupportedDataError } from '../../owl/datatypes/datatype-map';
import type { Axiom } from '../../owl/model';
import type { Reasoner } from '../../reasoner/reasoner';
import type { Task } from '../../runtime/task';
import type { CounterModel } from '../../owl/interpretation';
import { ModelChecker } from '../../reasoner/model-checker/model-checker';
import { Causes, MAX_CAUSES, type Cause } from './causes';
import { Comparisons, type Violation } from './comparisons';
import { expectationsOf } from './expectation';
import { say } from './phrase';
import { UnfiredRules } from './unfired-rules';
import { ValueCauses } from './value-causes';
import { Walk } from './walk';

/** What goes wrong with a query in a counter-model, and the likely reasons. */
export interface Failure extends Violation {
  readonly causes: readonly Cause[];
}

const UNEXPLAINED: Failure = {
  reading: say`the statement fails at the witness`,
  checks: [],
  causes: [],
};

export function* failureIn(reasoner: Reasoner, query: Axiom, model: CounterModel): Task<Failure> {
  try {
    return yield* explain(reasoner, query, model);
  } catch (error) {
    if (error instanceof UnsupportedDataError) return UNEXPLAINED;
    throw error;
  }
}

function* explain(reasoner: Reasoner, query: Axiom, model: CounterModel): Task<Failure> {
  const { terms } = reasoner;
  const { witness } = model;
  // What a fragment lacks may exist beyond it, so nothing is checked there.
  if (!model.whole) {
    const expectations = expectationsOf(terms, query, witness, () => false);
    return expectations.length === 1
      ? { ...UNEXPLAINED, reading: expectations[0].reading }
      : UNEXPLAINED;
  }
  const checker = new ModelChecker(model, reasoner.axioms);
  const expectations = expectationsOf(terms, query, witness, (each) =>
    checker.holdsAt(each, witness),
  );
  const expectation = expectations.find(
    ({ given = terms.thing, expected }) =>
      checker.holdsAt(given, witness) && !checker.holdsAt(expected, witness),
  );
  const told = yield* reasoner.told();
  const values = new ValueCauses(reasoner, model, told, expectation?.given);
  if (!expectation) {
    return {
      ...UNEXPLAINED,
      causes: values.ofQuery(query),
      ...new Comparisons(reasoner, model, checker).violationOf(query),
    };
  }
  const { reading, expected } = expectation;
  if (expected === terms.nothing) return { ...UNEXPLAINED, reading };
  const walk = new Walk(terms, model, checker, told);
  const checks = [walk.membership(witness, expected)];
  const ofValues = [...values.ofQuery(query), ...values.ofFaults(walk.faults)];
  const causes = yield* new Causes(reasoner, model, checker, told, expectation).find(
    walk.faults,
    ofValues,
  );
  const unfired = yield* new UnfiredRules(reasoner, model, checker).causesOf(walk.faults);
  // A rule that concludes a class does say what suffices to be in it.
  const others = causes.filter(({ kind }) => unfired.length === 0 || kind !== 'undefined');
  return { reading, checks, causes: [...unfired, ...others].slice(0, MAX_CAUSES) };
}
