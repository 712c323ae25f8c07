import type { Axiom, Entity } from '../../owl/model';
import type { Stream, Task } from '../../runtime/task';
import { Abduction, type Progress } from '../../why-not/abduction/abduction';
import type { Revision } from '../revision';
import type { AxiomView } from '../types';
import type { Views } from '../views';
import { counted } from '../wording';
import { wordingOf } from './texts';
import type { Coverage, Expectations } from '../types-abduction';

/** The hypotheses of one revision for some expectations, kept as they are found. */
export class HypothesisSearch {
  private readonly abduction: Abduction;
  private readonly stream: Stream<readonly Axiom[], void>;
  private readonly found: (readonly Axiom[])[] = [];
  private readonly views: Views;

  constructor({ reasoning, views }: Revision, { expected, permitted, forbidden }: Expectations) {
    const entityAt = (id: number) => views.terms.byId(id) as Entity;
    this.views = views;
    this.abduction = new Abduction(reasoning.reasoner, {
      expected: expected.map((id) => views.terms.byId(id) as Axiom),
      permitted: permitted.length > 0 ? permitted.map(entityAt) : undefined,
      forbidden: forbidden.map(entityAt),
      ...wordingOf(reasoning.ontology, views.names),
    });
    this.stream = this.abduction.hypotheses();
  }

  /** Null if there are not so many. Abandoning the task loses no work. */
  *at(index: number): Task<AxiomView[] | null> {
    while (this.found.length <= index) {
      const { done, value } = this.stream.next();
      if (done) return null;
      if (value) this.found.push(value);
      else yield;
    }
    return this.found[index].map((axiom) => this.views.axiom(axiom));
  }

  get coverage(): Coverage {
    const { progress } = this.abduction;
    return {
      finished: progress.ending !== undefined,
      complete: progress.ending?.kind === 'entailed' || progress.ending?.kind === 'harmful',
      exhaustiveDepth: progress.isExhaustive ? progress.depth! : null,
      summary: summaryOf(progress, this.views),
      reasons: this.views.reasons(progress.doubts),
    };
  }
}

function summaryOf(progress: Progress, views: Views): string {
  const { ending, undecided } = progress;
  switch (ending?.kind) {
    case 'entailed':
      return 'Nothing is missing: all that is expected follows.';
    case 'unknown':
      return 'No hypothesis can be confirmed, because the reasoner does not decide this ontology in full.';
    case 'harmful': {
      const { victim } = ending;
      const harm =
        victim === views.terms.thing
          ? 'the ontology inconsistent'
          : `${views.names.label(victim)} unsatisfiable`;
      return `What is expected would make ${harm}, and so would any hypothesis for it.`;
    }
    default: {
      const withheld = `${counted(undecided, 'candidate')} could not be checked, and ${undecided === 1 ? 'is' : 'are'} left out.`;
      return [reachOf(progress), undecided > 0 && withheld, widthOf(progress)]
        .filter(Boolean)
        .join(' ');
    }
  }
}

function reachOf({ depth, isExhaustive, undecided, ending }: Progress): string {
  if (depth === undefined) {
    return ending
      ? 'The search was not exhaustive.'
      : 'The likeliest come first; this part of the search is not exhaustive.';
  }
  const nesting = depth === 0 ? 'without restrictions' : `with restrictions to depth ${depth}`;
  const space = `one or two simple axioms over the vocabulary, ${nesting}`;
  if (isExhaustive) return `The search is exhaustive for ${space}.`;
  const beyond = undecided > 0 ? '' : ', as the ontology or the question goes beyond ALC';
  return `The search has tried ${space}. It is not exhaustive${beyond}.`;
}

function widthOf({ ending, depth }: Progress): string {
  if (ending?.kind !== 'too-wide') return '';
  return `Permit fewer names to have ${depth === undefined ? 'every simple axiom tried' : 'it go deeper'}.`;
}
