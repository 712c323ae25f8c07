import { negative, SatSolver, type Literal } from '../../boolean/sat-solver';
import { entryOf } from '../../runtime/grouping';
import type { Task } from '../../runtime/task';
import { BOTTOM, not, TOP, type Restriction } from '../concepts';
import { inverse } from '../role-box';
import type { ConceptRules } from '../rules';
import type { State } from '../state';
import type { Enclosure } from './enclosure';

const MAX_SIZE = 2_000_000;
const SIZE_BETWEEN_PAUSES = 50_000;

const denied = (literal: Literal): Literal => literal ^ 1;

/** What holds in a solution: the concepts of each element, and the edges between them. */
export interface GroundModel {
  readonly holds: (literal: Literal) => boolean;
  /** Whether an element has enough neighbours among the others. */
  readonly meets: (element: number, atLeast: Restriction) => boolean;
  readonly labels: readonly (readonly number[])[];
  readonly edges: readonly (readonly [from: number, role: number, to: number])[];
}

/**
 * The tableau's rules as clauses over a few numbered elements, of which those with ⊤ exist. The first
 * fill an enclosure. It leaves out all further elements, data, keys and SWRL rules. So every model gives
 * a solution, but a solution may give no model.
 */
export class GroundRules {
  /** Of all rules that it has spelled out. */
  readonly sources = new Set<number>();
  readonly elements: readonly number[];
  /** The concepts that one of the elements is known to have. */
  readonly inhabited = new Set<number>();
  /** Stands for all further elements. It has edges, but no concepts. */
  private readonly beyond: number;
  private readonly solver = new SatSolver();
  /** By concept: a literal for each element. By forward role: one for each pair. */
  private readonly concepts = new Map<number, Literal[]>();
  private readonly roles = new Map<number, Literal[]>();
  private variableCount = 0;

  constructor(
    private readonly state: State,
    private readonly enclosure: Enclosure,
    outsideCount: number,
  ) {
    this.beyond = enclosure.room + outsideCount;
    this.elements = Array.from({ length: this.beyond }, (_, element) => element);
  }

  /** They are negative, as the solver decides for true and a model should hold little. */
  newLiterals(count: number): Literal[] {
    return Array.from({ length: count }, () => negative(this.variableCount++));
  }

  has(element: number, concept: number): Literal {
    return entryOf(this.concepts, concept, () => this.newLiterals(this.elements.length))[element];
  }

  edge(from: number, role: number, to: number): Literal {
    if (role & 1) return this.edge(to, inverse(role), from);
    const length = this.beyond + 1;
    return entryOf(this.roles, role, () => this.newLiterals(length * length))[from * length + to];
  }

  /** If all premises hold, so does one of the conclusions. */
  require(premises: readonly Literal[], conclusions: readonly Literal[]): void {
    this.solver.addClause([...premises.map(denied), ...conclusions]);
  }

  /** Adds the rules of all that has been mentioned, and solves. Undefined if they are too many. */
  *solve(): Task<GroundModel | 'refuted' | undefined> {
    const done = new Set<number>();
    let nextPause = SIZE_BETWEEN_PAUSES;
    for (const concept of this.concepts.keys()) {
      done.add(concept);
      for (const element of this.elements) {
        this.addRulesOf(concept, element, done);
        if (this.solver.size > MAX_SIZE) return undefined;
        if (this.solver.size < nextPause) continue;
        nextPause += SIZE_BETWEEN_PAUSES;
        yield;
      }
    }
    for (const role of this.roles.keys()) this.addRulesOfRole(role);
    const variables = yield* this.solver.solve();
    return variables ? this.modelOf(new Set(variables.map(negative))) : 'refuted';
  }

  private addRulesOf(concept: number, element: number, done: ReadonlySet<number>): void {
    const rules = this.state.rules.of(concept);
    const { implications = [], conjunctions = [], disjunctions = [] } = rules;
    const has = (each: number) => this.has(element, each);
    const trigger = has(concept);
    const isOutside = element >= this.enclosure.room;
    if (concept === BOTTOM || (isOutside && this.enclosure.holdsAllOf(concept)))
      this.require([trigger], []);
    if (done.has(not(concept))) this.require([trigger, has(not(concept))], []);
    for (let at = 0; at < implications.length; at += 2) {
      if (this.uses(implications[at + 1])) this.require([trigger], [has(implications[at])]);
    }
    for (let at = 0; at < conjunctions.length; at += 2) {
      if (done.has(conjunctions[at]))
        this.require([trigger, has(conjunctions[at])], [has(conjunctions[at + 1])]);
    }
    for (const { heads, source } of disjunctions) {
      if (this.uses(source)) this.require([trigger], heads.map(has));
    }
    this.addRestrictions(rules, element, trigger);
    if (!rules.isRequired) return;
    const { concept: shape } = rules;
    if (shape.shape === 'self' || shape.shape === 'noSelf') {
      const loop = this.edge(element, shape.role, element);
      this.require([trigger], [shape.shape === 'self' ? loop : denied(loop)]);
    } else if (shape.shape === 'nominal') {
      for (let other = 0; other < element; other++)
        this.require([trigger, this.has(other, concept)], []);
    }
  }

  private addRestrictions(rules: ConceptRules, from: number, trigger: Literal): void {
    const { universals = [], atLeast, atMost } = rules;
    const neighbours = ({ role, filler }: Omit<Restriction, 'count'>) =>
      this.elements.map((to) => [this.edge(from, role, to), this.has(to, filler)]);
    for (const universal of universals) {
      if (this.isAboutData(universal.role) || !this.uses(universal.source)) continue;
      for (const [edge, filler] of neighbours(universal)) this.require([trigger, edge], [filler]);
      if (this.isNeverBeyond(universal.filler))
        this.require([trigger, this.edge(from, universal.role, this.beyond)], []);
    }
    if (atMost && !this.isAboutData(atMost.role)) {
      for (const excess of subsetsOf(neighbours(atMost), atMost.count + 1))
        this.require([trigger, ...excess.flat()], []);
    }
    if (atLeast && !this.isAboutData(atLeast.role)) {
      const serves = this.newLiterals(this.elements.length);
      neighbours(atLeast).forEach((needs, to) => {
        for (const need of needs) this.require([serves[to]], [need]);
      });
      const escape = this.isNeverBeyond(atLeast.filler)
        ? []
        : [this.edge(from, atLeast.role, this.beyond)];
      // At least n of k serve if one of any k - n + 1 does.
      for (const some of subsetsOf(serves, Math.max(serves.length - atLeast.count + 1, 0)))
        this.require([trigger], [...some, ...escape]);
    }
  }

  private addRulesOfRole(role: number): void {
    const { roleBox } = this.state.rules;
    const disjoint = roleBox.disjointFrom(role).filter(({ source }) => this.uses(source));
    const above = roleBox.ancestorsOf(role);
    for (const sup of above) this.sources.add(roleBox.whySubRole(role, sup));
    const ends = [...this.elements, this.beyond];
    for (const from of ends) {
      for (const to of ends) {
        const edge = this.edge(from, role, to);
        for (const sup of above) this.require([edge], [this.edge(from, sup, to)]);
        if (from === this.beyond || to === this.beyond) continue;
        for (const end of [from, to]) this.require([edge], [this.has(end, TOP)]);
        for (const other of disjoint) this.require([edge, this.edge(from, other.role, to)], []);
      }
    }
  }

  private modelOf(truths: ReadonlySet<Literal>): GroundModel {
    const { elements } = this;
    const holds = (literal: Literal) => truths.has(literal);
    const labels = elements.map((element) =>
      holds(this.has(element, TOP))
        ? [...this.concepts.keys()].filter((concept) => holds(this.has(element, concept)))
        : [],
    );
    const edges = [...this.roles.keys()]
      .flatMap((role) =>
        elements.flatMap((from) => elements.map((to) => [from, role, to] as const)),
      )
      .filter((edge) => holds(this.edge(...edge)));
    const meets = (from: number, { count, role, filler }: Restriction) =>
      elements.filter((to) => holds(this.edge(from, role, to)) && holds(this.has(to, filler)))
        .length >= count;
    return { holds, meets, labels, edges };
  }

  private isNeverBeyond(concept: number): boolean {
    const isNominal = this.state.rules.concepts.table[concept].shape === 'nominal';
    return (isNominal && this.inhabited.has(concept)) || this.enclosure.holdsAllOf(concept);
  }

  private uses(source: number): boolean {
    if (this.state.isEnabled(source)) this.sources.add(source);
    return this.state.isEnabled(source);
  }

  private isAboutData(role: number): boolean {
    return this.state.rules.roleBox.isData(role & ~1);
  }
}

function subsetsOf<Item>(items: readonly Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  if (size > items.length) return [];
  return items.flatMap((item, at) =>
    subsetsOf(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]),
  );
}
