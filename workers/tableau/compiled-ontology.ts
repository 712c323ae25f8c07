import type { Axiom } from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Task } from '../runtime/task';
import { compile, type CompileOptions, type KnowledgeBase } from './knowledge-base';
import { Saturation } from './saturation/saturation';
import { Tableau, type TableauOptions } from './tableau';

/**
 * The way in to the tableau: axioms compiled once, and the searches that can run on them. Whatever
 * the compiler and `Tableau` learn to handle thus reaches every kind of question.
 */
export class CompiledOntology {
  private saturation: Saturation | undefined;

  private constructor(readonly base: KnowledgeBase) {}

  static *of(
    terms: Terms,
    axioms: readonly Axiom[],
    options: CompileOptions,
  ): Task<CompiledOntology> {
    return new CompiledOntology(yield* compile(terms, axioms, options));
  }

  /** Applies the deterministic rules to concepts; by default, to every class that a rule can demand. */
  *saturate(concepts: readonly number[] = this.requiredClasses()): Task<Saturation> {
    const saturation = (this.saturation ??= new Saturation(this.base));
    yield* saturation.saturate(concepts);
    return saturation;
  }

  /** A new, empty graph. Unless it traces, it takes shortcuts from what has been saturated. */
  newTableau(options: Omit<TableauOptions, 'shortcuts'> = {}): Tableau {
    const shortcuts = options.isTracing ? undefined : this.saturation;
    return new Tableau(this.base, { ...options, shortcuts });
  }

  private requiredClasses(): number[] {
    const { rules } = this.base;
    return [...rules.concepts.classes.values()].filter((concept) => rules.of(concept).isRequired);
  }
}
