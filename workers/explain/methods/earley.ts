import { justificationsByDerivation } from '../../boolean/derivations';
import { HARD, HornFormulaBuilder, type HornFormula } from '../../boolean/horn-formula';
import { leanKernel } from '../../boolean/lean-kernel';
import type { Axiom, NamedClass } from '../../owl/model';
import type { Subsumption } from '../../reasoner/goals';
import { visitAll, type Task } from '../../runtime/task';
import { outcomeOf } from '../pinpoint';
import { unpackModule, type QueryModule } from '../query-module';
import { Grammar } from './grammar';
import type { Method } from './method';

/**
 * Justifications without a reasoner (Nortjé). The superclass is parsed into the subclass, top down.
 * The chart keeps the productions that are predicted and also completed: the bidirectional module.
 * A justification is a parse tree with one production for each symbol. Unlike the thesis, the walk
 * over those trees allows cycles, and axioms with several productions.
 */
export const method: Method = {
  *justifications(problem) {
    const module = unpackModule(problem.module!);
    const chart = leanKernel(yield* new Predictor(module).predictions());
    const isParsed = chart.formula.heads.length > 0;
    for (const groups of isParsed ? justificationsByDerivation(chart.formula) : []) {
      yield groups?.map((group) => module.ids[chart.groups[group]]);
    }
    return outcomeOf(problem, isParsed, []);
  },
};

/** Writes each predicted production as a Horn clause. Each subsumption has symbols of its own. */
class Predictor {
  private readonly states = new HornFormulaBuilder();
  private readonly grammar: Grammar;
  private readonly groups: ReadonlyMap<Axiom, number>;

  constructor(private readonly module: QueryModule) {
    this.grammar = new Grammar(module.terms);
    this.groups = new Map(module.refutable.map((axiom, group) => [axiom, group]));
  }

  *predictions(): Task<HornFormula> {
    const { refutable, fixed, goals } = this.module;
    yield* visitAll([...refutable, ...fixed], (axiom) => this.grammar.add(axiom));
    const start = this.states.newAtom();
    for (const goal of goals) {
      this.states.addClause(start, goal.map(this.predict));
      yield;
    }
    return this.states.build(start, refutable.length);
  }

  private readonly predict = ({ args: [sub, sup] }: Subsumption): number => {
    const { states, grammar } = this;
    const { thing, nothing } = this.module.terms;
    const atoms = new Map<NamedClass, number>();
    const atomOf = (symbol: NamedClass) => {
      if (!atoms.has(symbol)) atoms.set(symbol, states.newAtom());
      return atoms.get(symbol)!;
    };
    const holds = states.newAtom();
    states.addClause(holds, grammar.requiredBy(sup).map(atomOf));
    states.addClause(holds, [atomOf(nothing)]);
    const terminals = new Set([thing, ...grammar.givenBy(sub)]);
    for (const [symbol, atom] of atoms) {
      if (terminals.has(symbol)) {
        states.addClause(atom, []);
        continue;
      }
      for (const { symbols, axiom } of grammar.productionsFor(symbol)) {
        states.addClause(atom, symbols.map(atomOf), this.groups.get(axiom) ?? HARD);
      }
    }
    return holds;
  };
}
