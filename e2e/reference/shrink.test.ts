import { expect, test } from 'vitest';
import { Terms } from '../../workers/owl/terms';
import { parseFunctionalAxiom } from '../../workers/syntax/functional/read-functional';
import { findSmallModel } from '../../workers/testing/small-models';
import { shrink } from './shrink';
import { subjectOf } from './subject';

test('drops the axioms and operands that an inconsistency does not need', async () => {
  const terms = new Terms();
  const axiom = (text) => parseFunctionalAxiom(text, terms, (written) => `urn${written}`);
  const axioms = [
    'ClassAssertion(ObjectIntersectionOf(:A :B ObjectSomeValuesFrom(:r :C)) :a)',
    'SubClassOf(:B :C)',
    'ClassAssertion(ObjectComplementOf(ObjectUnionOf(:D :A)) :a)',
  ].map(axiom);
  const needsBoth = (smaller) =>
    !findSmallModel(terms, smaller.axioms) &&
    smaller.axioms.every((each) => findSmallModel(terms, [each]));
  const minimal = await shrink(subjectOf(terms, axioms), needsBoth);
  expect(minimal.axioms).toEqual(
    ['ClassAssertion(:A :a)', 'ClassAssertion(ObjectComplementOf(:A) :a)'].map(axiom),
  );
});
