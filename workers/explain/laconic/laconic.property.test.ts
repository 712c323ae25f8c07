import { describe, expect, it } from 'vitest';
import { finish } from '../../runtime/task';
import { functionalText } from '../../syntax/functional/write-functional';
import { entails, justifiedQueries } from '../../testing/justified-queries';
import { LOGICS } from '../../testing/random-ontology';
import { laconic } from './laconic';

/** Every term that differs by one edit, whether or not that weakens it. It knows no polarity. */
function* edits(terms, term) {
  const { kind, args = [] } = term;
  const withArgs = (operands, as = kind) => terms.makeUnchecked(as, operands);
  if (kind === 'Class' || /^Object(?!Property|InverseOf)/.test(kind))
    yield* [terms.thing, terms.nothing];
  if (kind === 'ObjectHasValue') yield withArgs([args[0], terms.thing], 'ObjectSomeValuesFrom');
  if (kind === 'EquivalentClasses' && args.length === 2) {
    yield* [withArgs(args, 'SubClassOf'), withArgs(args.toReversed(), 'SubClassOf')];
  }
  for (const bound of kind.includes('Exact') ? ['Min', 'Max'] : []) {
    yield withArgs(args, kind.replace('Exact', bound));
  }
  const shortest = /(Intersection|Union|One)Of$/.test(kind) ? 1 : 2;
  const isList = shortest === 1 || /^(Equivalent|Disjoint(?!Union)|Same|Different)/.test(kind);
  for (const [at, operand] of args.entries()) {
    if (isList && args.length > shortest) yield withArgs(args.toSpliced(at, 1));
    if (kind === 'DisjointUnion' && at === 0) continue;
    const others =
      typeof operand === 'number' ? [operand + 1, Math.max(0, operand - 1)] : edits(terms, operand);
    for (const other of others) yield withArgs(args.with(at, other));
  }
}

describe.each(LOGICS)('laconic justifications in %s', (logic) => {
  it('entail the query, follow from their axioms, and cannot be cut further', () => {
    let [weakened, cuts] = [0, 0];
    for (const { terms, justification, query, story } of justifiedQueries(logic, 50)) {
      const { axioms, isMinimal } = finish(laconic(terms, justification, query));
      const all = axioms.flatMap(({ parts }) => parts);
      expect(entails(terms, all, query), story).toBe(true);
      for (const { axiom, parts, usage } of axioms) {
        if (usage) weakened++;
        else expect(parts, story).toEqual([axiom]);
        for (const part of parts) expect(entails(terms, [axiom], part), story).toBe(true);
      }
      for (const [at, part] of isMinimal ? all.entries() : []) {
        expect(entails(terms, all.toSpliced(at, 1), query), story).toBe(false);
        for (const edited of edits(terms, part)) {
          if (!entails(terms, [part], edited) || entails(terms, [edited], part) !== false) continue;
          const where = `${story}\n${functionalText(part)} could be ${functionalText(edited)}`;
          expect(entails(terms, all.with(at, edited), query), where).not.toBe(true);
          cuts++;
        }
      }
    }
    expect(weakened).toBeGreaterThan(10);
    expect(cuts).toBeGreaterThan(50);
  });
});
