import { UnsupportedDataError, type DataValue } from '../../owl/datatypes/space';
import { ValueSet } from '../../owl/datatypes/value-set';
import { UNREADABLE_LITERAL } from '../../owl/swrl/value-tests';
import type { DataValues } from '../data-values';
import { Kind, NONE, type Graph } from '../graph';
import { opaqueFacts } from '../opaque-data';
import type { State } from '../state';
import type { ValueTable } from './clauses';
import type { Firing } from './firing';
import type { Join } from './join';
import type { Program } from './program';

/** All values of a small set are tried, and a few of a larger one. */
const SMALL_SET = 128;
const FEW_TRIES = 16;
const UNFIXED = 'The rule reads a data value that the axioms do not fix';

/**
 * Fills the tables of data properties. A value that no literal fixes is guessed: first on which side
 * of the rule's tests it lies, and then, if the rule needs more, which value it is.
 */
export class ValueReader {
  private readonly graph: Graph;
  private readonly open: ValueTable[] = [];

  constructor(
    private readonly state: State,
    private readonly program: Program,
    private readonly dataValues: DataValues,
    private readonly join: Join,
    private readonly firing: Firing,
  ) {
    this.graph = state.graph;
  }

  /** (∃d.{v})(x) is read before its node is made, and so before any guess. */
  readRestriction(fact: number, role: number, filler: number): void {
    const { state, graph, program } = this;
    for (const table of program.tables.alongValue(role)) {
      const value = program.fixedValueOf(filler);
      if (value === NONE || !state.isEnabled(table.source)) continue;
      this.add(table, graph.node(fact), value, () => state.viaSuperRole(fact, role, table.role));
    }
  }

  /** Puts the value at the end of an edge on the agenda, unless its restriction has told it. */
  notice(edge: number, table: ValueTable): void {
    const { state, graph } = this;
    const cause = graph.firstPremise(edge);
    if (graph.kind(cause) === Kind.Concept) {
      const { atLeast } = state.rules.of(graph.value(cause));
      if (atLeast && this.program.fixedValueOf(atLeast.filler) !== NONE) return;
    }
    this.open[state.swrl.values.length] = table;
    state.swrl.values.push(edge);
  }

  /** Takes one step on a value from the agenda. Returns whether there was any. */
  decideOne(): boolean {
    const { state, graph } = this;
    const agenda = state.swrl.values;
    if (agenda.next === agenda.length) return false;
    const edge = agenda.items[agenda.next];
    const table = this.open[agenda.next];
    const node = graph.other(edge);
    const isWanted = graph.nodes[node].isAlive && state.isEnabled(table.source);
    const concept = isWanted ? this.read(edge, table) : undefined;
    if (concept === undefined) {
      agenda.next++;
    } else {
      state.guessConcept(node, concept);
    }
    return true;
  }

  /** Returns the concept to guess of the value, if too little is known of it. */
  private read(edge: number, table: ValueTable): number | undefined {
    const { state, graph, program, dataValues } = this;
    const [owner, node] = [graph.node(edge), graph.other(edge)];
    const viaEdge = () => state.viaSuperRole(edge, graph.value(edge), table.role);
    const within = (set: ValueSet) => () => graph.lemma(viaEdge(), dataValues.whyWithin(node, set));
    if (this.isUnreadable(node)) return this.addUnknown(table, owner, UNREADABLE_LITERAL, viaEdge);
    const possible = dataValues.valuesOf(node);
    const meets = (set: ValueSet) => !possible.intersect(set).isEmpty();
    const [sample] = possible.sample(1);
    const { passing, failing } = table.outcomes();
    const value = program.values.of(sample);
    if (table.use === 'exists' && !meets(passing.complement())) {
      this.join.add(table, owner, value, within(passing)());
      return undefined;
    }
    const size = possible.size(SMALL_SET + 1);
    if (size === 1) {
      this.add(table, owner, value, within(ValueSet.of([sample])));
      return undefined;
    }
    if (!meets(failing.complement())) return undefined;
    if (meets(failing)) return program.conceptOfSet(failing);
    if (table.use === 'exists' && meets(passing)) return program.conceptOfSet(passing);
    if (size <= SMALL_SET || dataValues.rangeFacts(node).length < FEW_TRIES)
      return program.conceptOfValue(value);
    return this.addUnknown(table, owner, UNFIXED, viaEdge);
  }

  private isUnreadable(node: number): boolean {
    return [...opaqueFacts(this.state, node)].some(
      ([fact, { range }]) => range.kind === 'DataOneOf' && this.graph.value(fact) % 2 === 0,
    );
  }

  private add(table: ValueTable, owner: number, value: number, why: () => number): void {
    try {
      if (!table.accepts(this.program.values.at(value) as DataValue)) return;
    } catch (error) {
      if (!(error instanceof UnsupportedDataError)) throw error;
      return this.addUnknown(table, owner, error.reason, why);
    }
    this.join.add(table, owner, value, why());
  }

  /** No index can tell which other values an unknown one equals. */
  private addUnknown(table: ValueTable, owner: number, reason: string, why: () => number) {
    if (table.use === 'joined') this.firing.doubt(table.rule, reason);
    else this.join.add(table, owner, this.program.values.unknown(reason), why());
    return undefined;
  }
}
