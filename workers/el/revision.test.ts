import { describe, expect, it } from 'vitest';
import { Reasoner } from '../reasoner/reasoner';
import { finish } from '../runtime/task';
import { vocabulary } from '../testing/edges';
import { Random } from '../testing/random';
import { seeds } from '../testing/seeds';

function subsumersOf(reasoner, classes) {
  const { taxonomy } = finish(reasoner.classify());
  return classes.map((named) => {
    const node = taxonomy?.nodeOf(named);
    const iris = (nodes) => nodes.flatMap(({ members }) => members.map(({ iri }) => iri)).sort();
    return node && [iris([...taxonomy.ancestorsOf(node)]), iris(node.parents)].join(' | ');
  });
}

describe('completion after an edit', () => {
  it('drops a subsumer that only a cycle of links still supports', () => {
    const { terms, named, some, below } = vocabulary();
    const [a, b, d, e] = ['A', 'B', 'D', 'E'].map(named);
    const cycle = [
      below(d, some('r', e)),
      below(e, some('s', d)),
      below(some('s', a), b),
      below(some('r', b), a),
    ];
    const before = new Reasoner(terms, [...cycle, below(d, a)]);
    expect(subsumersOf(before, [e])[0]).toContain('x:B');
    const after = subsumersOf(before.revised(cycle), [d, e]);
    expect(after.join()).not.toMatch(/x:A|x:B/);
  });

  it('leaves alone the contexts that reach the edited one and gain or lose nothing', () => {
    const { terms, named, some, below } = vocabulary();
    const ring = Array.from({ length: 50 }, (_, at) => named(`C${at}`));
    const links = ring.map((each, at) => below(each, some('r', ring.at(at - 1))));
    const [old, fresh] = [named('Old'), named('New')].map((sup) => below(ring[0], sup));
    const before = new Reasoner(terms, [...links, old], [named('Old'), named('New')]);
    finish(before.classify());
    const after = before.revised([...links, fresh]);
    expect(finish(after.classify()).changed.classes).toEqual([ring[0]]);
    expect(finish(after.engine()).redone.size).toBe(1);
  });

  it('equals a fresh completion along random edits of cyclic ontologies with chains', () => {
    for (const seed of seeds(25)) {
      const { terms, role, named, some, below } = vocabulary();
      const random = new Random(seed);
      const classes = Array.from({ length: 14 }, (_, at) => named(`C${at}`));
      const pick = () => random.pick(classes);
      const link = () => some(random.pick(['r', 's', 't']), pick());
      const defined = () => terms.make('ObjectIntersectionOf', [pick(), link()]);
      const makers = [
        () => below(pick(), pick()),
        () => below(pick(), link()),
        () => below(pick(), link()),
        () => below(link(), pick()),
        () => below(pick(), some('r', defined())),
        () => terms.make('EquivalentClasses', [pick(), defined()]),
      ];
      const pool = [...new Set(Array.from({ length: 50 }, () => random.pick(makers)()))];
      pool.push(below(defined(), terms.nothing));
      const chain = terms.make('ObjectPropertyChain', [role('r'), role('s')]);
      const roles = [
        terms.make('TransitiveObjectProperty', [role('s')]),
        terms.make('SubObjectPropertyOf', [chain, role('r')]),
      ];
      let reasoner = new Reasoner(terms, [...roles, ...pool.slice(0, 22)], classes);
      finish(reasoner.classify());
      for (let step = 0; step < 20; step++) {
        const toggled = random.several(pool, random.between(1, 3));
        const axioms = [
          ...reasoner.axioms.filter((axiom) => !toggled.includes(axiom)),
          ...toggled.filter((axiom) => !reasoner.axioms.includes(axiom)),
        ];
        reasoner = reasoner.revised(axioms);
        expect(subsumersOf(reasoner, classes), `seed ${seed}, step ${step}`).toEqual(
          subsumersOf(new Reasoner(terms, axioms, classes), classes),
        );
        expect(finish(reasoner.engine()).redone).toBeDefined();
      }
    }
  });
});
