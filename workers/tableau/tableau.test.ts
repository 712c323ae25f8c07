import { describe, expect, it, vi } from 'vitest';
import { finish } from '../runtime/task';
import { within } from '../runtime/within';
import { namedOntology } from '../testing/named-ontology';
import { shortText } from '../testing/reasoning';
import { times } from '../testing/times';
import { CompiledOntology } from './compiled-ontology';
import { NONE } from './graph';

/** A search that a broken rule sends on for ever ends here, without a result. */
const MAX_PAUSES = 100;

const some = (role, filler) => `ObjectSomeValuesFrom(${role} ${filler})`;
const only = (role, filler) => `ObjectAllValuesFrom(${role} ${filler})`;
const atLeast = (count, role, filler = '') => `ObjectMinCardinality(${count} ${role} ${filler})`;
const atMost = (count, role, filler = '') => `ObjectMaxCardinality(${count} ${role} ${filler})`;
const and = (...operands) => `ObjectIntersectionOf(${operands.join(' ')})`;
const or = (...operands) => `ObjectUnionOf(${operands.join(' ')})`;
const not = (operand) => `ObjectComplementOf(${operand})`;
const inverse = (role) => `ObjectInverseOf(${role})`;
const below = (sub, ...sups) => `SubClassOf(${sub} ${sups.length > 1 ? and(...sups) : sups[0]})`;
const disjoint = (...members) => `DisjointClasses(${members.join(' ')})`;

/** Asks the bare tableau whether :Start can have a member. No saturation or reuse helps it. */
function search(...axiomTexts) {
  const { terms, axioms } = namedOntology(axiomTexts.join('\n'));
  const goals = [terms.name('Class', 'http://e.org/o#Start')];
  const compiled = finish(CompiledOntology.of(terms, axioms, { goals, selectors: true }));
  const tableau = compiled.newTableau({ isTracing: true });
  const decide = vi.spyOn(tableau.state, 'decide');
  tableau.addIndividuals();
  tableau.addWitness(compiled.base.goals);
  const result = finish(within(MAX_PAUSES, tableau.solve()));
  const { nodes } = tableau.graph;
  const used = new Set(tableau.usedAxioms());
  return {
    result,
    guesses: decide.mock.calls.length,
    nodes: nodes.filter(({ isAlive }) => isAlive),
    orphans: nodes.filter(({ isAlive, parent }) => isAlive && nodes[parent]?.isAlive === false),
    unused: axioms.filter((_, at) => !used.has(at)).map(shortText),
  };
}

/** The axioms contradict :Start, and the trace of the clash names every one of them. */
function expectRefuted(...axiomTexts) {
  expect(search(...axiomTexts)).toMatchObject({ result: 'unsatisfiable', unused: [] });
}

describe('blocking', () => {
  it('ends an endless path', () => {
    const { result, nodes } = search(below(':Start', some(':r', ':Start')));
    expect([result, nodes.length]).toEqual(['satisfiable', 3]);
  });

  it('blocks a node by one on another path', () => {
    const level = (at) => below(`:A${at}`, some(':r', `:A${at + 1}`), some(':s', `:A${at + 1}`));
    const { result, nodes } = search(below(':Start', ':A0'), ...times(8, level));
    expect([result, nodes.length]).toEqual(['satisfiable', 1 + 2 * 8]);
  });

  it('does not block a node whose label differs', () => {
    expectRefuted(
      below(':Start', some(':r', ':A')),
      below(':A', some(':r', ':B')),
      below(':B', some(':r', ':C')),
      below(':C', 'owl:Nothing'),
    );
  });

  it('tells equal labels apart where only one parent meets a restriction', () => {
    expectRefuted(
      below(':Start', ':B', some(':r', ':A')),
      below(':A', some(':r', ':A'), some(inverse(':r'), ':B'), atMost(1, inverse(':r')), not(':B')),
    );
  });

  it('lifts a block when the label of the blocked node grows', () => {
    // Either successor may be the blocked one.
    for (const role of [':r', ':s']) {
      expectRefuted(
        below(':Start', some(':r', ':A'), some(':s', ':A'), some(':t', some(':t', ':Late'))),
        below(':A', some(':u', ':B')),
        below(':Late', only(inverse(':t'), only(inverse(':t'), only(role, only(':u', ':C'))))),
        disjoint(':B', ':C'),
      );
    }
  });
});

describe('merging', () => {
  const twoSuccessors = below(':Start', some(':r', ':A'), some(':r', ':B'));

  it('joins the labels of two successors of a functional role, without a guess', () => {
    const axioms = [twoSuccessors, 'FunctionalObjectProperty(:r)', disjoint(':A', ':B')];
    expect(search(...axioms)).toMatchObject({ result: 'unsatisfiable', unused: [], guesses: 0 });
  });

  it('gives the survivor the edges of the other node', () => {
    expectRefuted(
      below(':Start', some(':r', ':A'), some(':s', ':B'), atMost(1, ':t')),
      'SubObjectPropertyOf(:r :t)',
      'SubObjectPropertyOf(:s :t)',
      below(':A', only(inverse(':s'), not(':Start'))),
    );
  });

  it('keeps the survivor different from all that the other node differed from', () => {
    expectRefuted('DifferentIndividuals(:b :c)', 'SameIndividual(:a :b)', 'SameIndividual(:a :c)');
  });

  it('prunes the subtree of the node that goes', () => {
    const { result, orphans } = search(
      twoSuccessors,
      below(':A', some(':t', some(':t', ':Late'))),
      below(':B', some(':s', ':C')),
      below(
        ':Late',
        only(inverse(':t'), only(inverse(':t'), only(inverse(':r'), atMost(1, ':r')))),
      ),
    );
    expect([result, orphans]).toEqual(['satisfiable', []]);
  });

  it('merges a tree node into a root, and never the other way', () => {
    const { nodes } = search(below(':Start', some(':r', ':A')), below(':A', 'ObjectOneOf(:o)'));
    expect(nodes.map(({ parent }) => parent)).toEqual([NONE, NONE]);
  });

  it('tries another pair when a guessed merge fails', () => {
    const three = below(
      ':Start',
      ...[':A', ':B', ':C'].map((each) => some(':r', each)),
      atMost(2, ':r'),
    );
    const { result, nodes } = search(three, disjoint(':A', ':B'), disjoint(':A', ':C'));
    expect([result, nodes.length]).toEqual(['satisfiable', 3]);
    expectRefuted(three, disjoint(':A', ':B'), disjoint(':A', ':C'), disjoint(':B', ':C'));
  });

  it('counts only the successors in the filler', () => {
    const { result } = search(
      twoSuccessors,
      below(':Start', atMost(1, ':r', ':A')),
      disjoint(':A', ':B'),
    );
    expect(result).toBe('satisfiable');
  });

  it('never merges the successors of one at-least restriction', () => {
    expectRefuted(below(':Start', atLeast(3, ':r', ':A')), below(':Start', atMost(2, ':r')));
  });
});

describe('the NN rule', () => {
  const allPointAtO = [
    below(':Start', ':A'),
    below(':A', some(':r', ':A'), 'ObjectHasValue(:s :o)'),
    `ClassAssertion(${atMost(5, inverse(':s'))} :o)`,
  ];

  it('refutes an endless path whose elements an individual counts', () => {
    // The path has a start and cannot join itself, so it has more than five elements.
    expectRefuted(
      ...allPointAtO,
      'InverseFunctionalObjectProperty(:r)',
      below(':Start', only(inverse(':r'), 'owl:Nothing')),
    );
  });

  it('turns the counted nodes into roots, so that no block hides any', () => {
    const { result, nodes } = search(...allPointAtO);
    expect(result).toBe('satisfiable');
    expect(nodes.filter(({ parent }) => parent !== NONE)).toEqual([]);
  });
});

describe('backjumping', () => {
  const idleChoices = times(12, (at) => below(':Start', or(`:P${at}`, `:Q${at}`)));

  it('ends at once when a clash rests on no choice', () => {
    const { result, guesses, unused } = search(
      ...idleChoices,
      below(':Start', some(':r', ':A')),
      below(':A', 'owl:Nothing'),
    );
    expect([result, guesses, unused.length]).toEqual(['unsatisfiable', 12, 12]);
  });

  const choiceThatFailsLate = [
    below(':Start', or(':A', ':B')),
    below(':A', some(':r', ':Bad')),
    below(':Bad', 'owl:Nothing'),
  ];

  it('jumps over the choices that played no part in a clash', () => {
    const [choice, ...rest] = choiceThatFailsLate;
    const { result, guesses } = search(choice, ...idleChoices, ...rest);
    // The idle choices are made once for each disjunct of the first.
    expect([result, guesses]).toEqual(['satisfiable', 1 + 2 * 12]);
  });

  it('keeps the reasons why the first branch failed', () => {
    expectRefuted(
      ...choiceThatFailsLate,
      below(':B', some(':s', ':Worse')),
      below(':Worse', 'owl:Nothing'),
    );
  });

  it('goes back to an earlier choice that made a branch of a later one fail', () => {
    // Any of the disjuncts may be tried first.
    for (const early of [':A', ':B']) {
      for (const [viable, doomed] of [
        [':C', ':D'],
        [':D', ':C'],
      ]) {
        const { result } = search(
          below(':Start', or(':A', ':B')),
          below(':Start', or(':C', ':D')),
          below(early, only(':r', not(':E'))),
          below(viable, some(':r', ':E')),
          below(doomed, some(':r', ':Bad')),
          below(':Bad', 'owl:Nothing'),
        );
        expect(result).toBe('satisfiable');
      }
    }
  });
});

describe('the other rules', () => {
  it.each(
    Object.entries({
      'a universal follows a sub-role': [
        below(':Start', some(':r', ':A'), only(':s', not(':A'))),
        'SubObjectPropertyOf(:r :s)',
      ],
      'a universal follows a transitive role': [
        below(':Start', some(':r', some(':r', ':A')), only(':r', not(':A'))),
        'TransitiveObjectProperty(:r)',
      ],
      'a universal follows a chain': [
        below(':Start', some(':r', some(':s', ':A')), only(':t', not(':A'))),
        'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)',
      ],
      'two nodes with one nominal are one': [
        below(':Start', some(':r', and(':A', 'ObjectOneOf(:o)'))),
        below(':Start', some(':s', and(not(':A'), 'ObjectOneOf(:o)'))),
      ],
      'a loop breaks irreflexivity': [
        'ObjectPropertyAssertion(:r :a :a)',
        'IrreflexiveObjectProperty(:r)',
      ],
      'disjoint roles share no edge': [
        below(':Start', 'ObjectHasValue(:r :o)', 'ObjectHasValue(:s :o)'),
        'DisjointObjectProperties(:r :s)',
      ],
      'a key makes two individuals one': [
        'HasKey(owl:Thing () (:id))',
        'DataPropertyAssertion(:id :a "1"^^xsd:integer)',
        'DataPropertyAssertion(:id :b "01"^^xsd:integer)',
        'DifferentIndividuals(:a :b)',
      ],
      'a value must fit all its ranges': [
        below(':Start', 'DataSomeValuesFrom(:p xsd:string)'),
        'DataPropertyRange(:p xsd:integer)',
      ],
      'different values must be enough': [below(':Start', 'DataMinCardinality(3 :p xsd:boolean)')],
    }),
  )('%s', (_, axioms) => expectRefuted(...axioms));
});

describe('a search that is stuck', () => {
  const seating = (guests, seats) => {
    const names = (prefix, count) => times(count, (at) => `:${prefix}${at}`).join(' ');
    return [
      `DifferentIndividuals(${names('guest', guests)})`,
      `SubClassOf(ObjectOneOf(${names('guest', guests)}) ${or(...times(seats, (at) => some(':takes', some(':is', `ObjectOneOf(:seat${at})`))))})`,
      'InverseFunctionalObjectProperty(:takes)',
      'InverseFunctionalObjectProperty(:is)',
    ];
  };

  it('restarts, and still traces its refutation', () => {
    const { result, guesses, unused } = search(...seating(6, 5));
    expect([result, unused]).toEqual(['unsatisfiable', []]);
    expect(guesses).toBeGreaterThan(200);
  });

  it('finds the model where there is one', () => {
    expect(search(...seating(6, 6)).result).toBe('satisfiable');
  });
});
