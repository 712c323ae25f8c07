import { ABSENT } from '../runtime/pair-map';
import { ANY_VALUE, TOP } from './concepts';
import { narrowDisjunction } from './disjunctions';
import { Kind, NONE, type Graph } from './graph';
import { HUB_EDGES, Hubs } from './hubs';
import { ImpliedEdges } from './implied-edges';
import { merge } from './merging';
import { inverse } from './role-box';
import type { ConceptRules, LocalNogood, Rules } from './rules';
import { DEFINITIONAL } from './sources';
import type { State } from './state';

/** What is known before the search starts. */
export interface Shortcuts {
  consequencesOf(concept: number): Int32Array | undefined;
  /**
   * If a successor for the at-least restriction, with the pushed concepts, is known to have a model:
   * the concepts that this model forces on its predecessor.
   */
  upwardOfModel(atLeast: number, pushed: readonly number[]): readonly number[] | undefined;
}

/** The source of a fact taken from the shortcuts. */
const SHORTCUT = -1;
const FACTS_IN_A_BATCH = 5000;

/** The deterministic rules that create no node. */
export class Propagation {
  private readonly graph: Graph;
  private readonly rules: Rules;
  private readonly hubs: Hubs;
  readonly impliedEdges: ImpliedEdges | undefined;

  constructor(
    private readonly state: State,
    private readonly shortcuts: Shortcuts | undefined,
  ) {
    this.graph = state.graph;
    this.rules = state.rules;
    this.hubs = new Hubs(state);
    this.impliedEdges = ImpliedEdges.ifNeeded(state);
  }

  /** Applies the rules to a batch of new facts. Returns whether there were any. */
  applySome(): boolean {
    const { state, graph } = this;
    const start = state.propagated;
    const end = start + FACTS_IN_A_BATCH;
    while (state.propagated < Math.min(end, graph.factCount) && graph.clash === NONE) {
      const fact = state.propagated++;
      const kind = graph.kind(fact);
      if (kind > Kind.Member) continue;
      const node = graph.node(fact);
      const { isAlive, isData } = graph.nodes[node];
      if (!isAlive) continue;
      if (isData) state.changedValues.add(node);
      if (kind === Kind.Concept) this.onConcept(fact, node, graph.value(fact));
      else if (kind === Kind.Edge) this.onEdge(fact, node, graph.value(fact), graph.other(fact));
    }
    state.work += state.propagated - start;
    return state.propagated > start;
  }

  /** Adds at once all that is known to follow from a concept fact. */
  applyShortcuts(fact: number): boolean {
    const { graph } = this;
    const consequences = this.shortcuts?.consequencesOf(graph.value(fact));
    if (!consequences) return false;
    const node = graph.node(fact);
    for (let at = 0; at < consequences.length; at++) {
      graph.addConcept(node, consequences[at], fact, NONE, SHORTCUT);
    }
    return true;
  }

  private onConcept(fact: number, node: number, concept: number): void {
    const rules = this.rules.of(concept);
    const isClosed = this.graph.source(fact) === SHORTCUT || this.applyShortcuts(fact);
    if (rules.implications && !isClosed) this.applyImplications(fact, node, rules.implications);
    if (rules.conjunctions) this.applyConjunctions(fact, node, rules.conjunctions);
    if (rules.nogoods) this.applyNogoods(node, rules.nogoods);
    if (rules.universals) this.applyUniversals(fact, node, rules);
    if (rules.disjunctions || rules.narrows) this.applyDisjunctions(fact, node, rules);
    if (rules.atMost) this.state.noteCrowding(node);
    if (rules.isCounted) this.noteCrowdingAround(node);
    if (!rules.isRequired) return;
    const { concept: shape } = rules;
    if (shape.shape === 'atLeast') this.anticipateEdge(fact, node, shape.role, shape.filler);
    else if (shape.shape === 'self') this.graph.addEdge(node, shape.role, node, fact, NONE);
    else if (shape.shape === 'noSelf') this.applyNoSelf(fact, node, shape.role);
    else if (shape.shape === 'nominal') this.applyNominal(fact, node, concept);
    else if (shape.shape === 'opaque') this.state.opaqueFacts.push(fact);
  }

  private onEdge(edge: number, from: number, role: number, to: number): void {
    const { graph, rules } = this;
    if (!graph.nodes[to].isAlive) return;
    const { lastRestriction, edgeCount } = graph.nodes[from];
    if (edgeCount >= HUB_EDGES) {
      for (const fact of this.hubs.universalsOf(from))
        this.applyUniversalsAlong(fact, rules.of(graph.value(fact)), edge, role, to);
    } else {
      const mask = rules.maskAbove(role);
      for (let fact = lastRestriction; fact !== NONE; fact = graph.other(fact)) {
        const trigger = rules.of(graph.value(fact));
        if ((trigger.roleMask & mask) !== 0)
          this.applyUniversalsAlong(fact, trigger, edge, role, to);
      }
    }
    this.state.noteCrowding(from);
    if (rules.roleBox.disjoint.size > 0) {
      for (const sup of rules.roleBox.ancestorsOf(role)) this.applyDisjointRoles(edge, sup);
    }
    this.impliedEdges?.onEdge(edge, from, role, to);
    if (from !== to) return;
    for (let fact = graph.nodes[from].lastConcept; fact !== NONE; fact = graph.previous(fact)) {
      const { concept } = rules.of(graph.value(fact));
      if (concept.shape === 'noSelf') this.applyNoSelf(fact, from, concept.role);
    }
  }

  /** A(x),  A ⊑ B ⟹ B(x) */
  private applyImplications(fact: number, node: number, implications: readonly number[]): void {
    for (let at = 0; at < implications.length; at += 2) {
      const source = implications[at + 1];
      if (this.state.isEnabled(source))
        this.graph.addConcept(node, implications[at], fact, NONE, source);
    }
  }

  /** A(x),  B(x) ⟹ (A ⊓ B)(x).  It walks the shorter of A's partners and the label. */
  private applyConjunctions(fact: number, node: number, partners: readonly number[]): void {
    const { graph } = this;
    if (partners.length <= 3 * graph.nodes[node].conceptCount) {
      for (let at = 0; at < partners.length; at += 2) {
        const other = graph.factOf(node, partners[at]);
        if (other !== NONE) graph.addConcept(node, partners[at + 1], fact, other, DEFINITIONAL);
      }
      return;
    }
    const concept = graph.value(fact);
    for (let other = graph.previous(fact); other !== NONE; other = graph.previous(other)) {
      const partner = graph.value(other);
      const both = this.rules.conjunctionMarkers.get(
        Math.min(concept, partner),
        Math.max(concept, partner),
      );
      if (both !== ABSENT) graph.addConcept(node, both, fact, other, DEFINITIONAL);
    }
  }

  /** A1(x), …, An(x) learnt to be contradictory ⟹ clash */
  private applyNogoods(node: number, nogoods: readonly LocalNogood[]): void {
    const { state, graph } = this;
    state.work += nogoods.length >> 2;
    for (const { concepts, sources } of nogoods) {
      let held = 0;
      while (held < concepts.length && graph.factOf(node, concepts[held]) !== NONE) held++;
      if (held < concepts.length) continue;
      if (state.isTracing && !sources?.every((source) => state.isEnabled(source))) continue;
      const reason = graph.lemmaOfAll(concepts.map((each) => graph.factOf(node, each)));
      return graph.reportClash(graph.lemmaOfSources(reason, sources ?? []), NONE);
    }
  }

  private applyUniversals(fact: number, node: number, trigger: ConceptRules): void {
    const { graph } = this;
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      // A later edge will meet this fact in its own turn.
      if (edge > fact) continue;
      const role = graph.value(edge);
      if ((trigger.roleMask & this.rules.maskAbove(role)) === 0) continue;
      const to = graph.other(edge);
      if (graph.nodes[to].isAlive) this.applyUniversalsAlong(fact, trigger, edge, role, to);
    }
  }

  /** A(x),  A ⊑ ∀s.B,  r(x, y),  r ⊑* s ⟹ B(y) */
  private applyUniversalsAlong(
    fact: number,
    trigger: ConceptRules,
    edge: number,
    role: number,
    to: number,
  ): void {
    const { state, graph } = this;
    for (const { role: sup, filler, source } of this.rules.universalsAlong(trigger, role)) {
      if (!state.isEnabled(source) || graph.factOf(to, filler) !== NONE) continue;
      graph.addConcept(to, filler, fact, state.viaSuperRole(edge, role, sup), source);
    }
  }

  private applyDisjunctions(fact: number, node: number, rules: ConceptRules): void {
    const { state, graph } = this;
    for (const disjunction of rules.disjunctions ?? []) {
      if (!state.isEnabled(disjunction.source)) continue;
      if (narrowDisjunction(graph, fact, disjunction) === NONE) continue;
      state.openDisjunctions.push(fact);
      state.openDisjunctions.push(disjunction.id);
    }
    for (const disjunction of rules.narrows ?? []) {
      const trigger = graph.factOf(node, disjunction.trigger);
      if (trigger === NONE || !state.isEnabled(disjunction.source)) continue;
      narrowDisjunction(graph, trigger, disjunction);
    }
  }

  /**
   * (∃r.{o})(x) ⟹ r(x, o), which needs no new node.
   * For any other filler, the domains of r hold before the successor exists.
   */
  private anticipateEdge(fact: number, node: number, role: number, filler: number): void {
    const { state, graph, rules } = this;
    if (
      rules.of(filler).concept.shape === 'nominal' &&
      rules.of(graph.value(fact)).atLeast!.count === 1
    ) {
      const target = state.nodeOf(filler);
      graph.addEdge(node, role, target, fact, graph.factOf(target, filler));
      graph.markExpanded(fact);
    } else {
      const top = rules.of(rules.roleBox.isData(role) ? ANY_VALUE : TOP);
      this.applyUniversalsAlong(NONE, top, fact, inverse(role), node);
    }
  }

  /** {o}(x),  {o}(y) ⟹ x = y */
  private applyNominal(fact: number, node: number, nominal: number): void {
    const { graph } = this;
    const named = this.state.nodeOf(nominal);
    if (named !== node) merge(graph, node, named, graph.lemma(fact, graph.factOf(named, nominal)));
  }

  /** (¬∃s.Self)(x),  r(x, x),  r ⊑* s ⟹ clash */
  private applyNoSelf(fact: number, node: number, role: number): void {
    const { graph } = this;
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      if (graph.other(edge) !== node || !this.rules.roleBox.isSubRole(graph.value(edge), role))
        continue;
      graph.reportClash(fact, this.state.viaSuperRole(edge, graph.value(edge), role));
    }
  }

  /** r(x, y),  s(x, z),  r and s disjoint ⟹ y ≠ z.  Only data nodes need that said. */
  private applyDisjointRoles(edge: number, first: number): void {
    const { state, graph } = this;
    const { roleBox } = this.rules;
    if (!roleBox.disjoint.has(first)) return;
    const [from, role, to] = [graph.node(edge), graph.value(edge), graph.other(edge)];
    const { isData } = graph.nodes[to];
    for (const { role: second, source } of roleBox.disjointFrom(first)) {
      if (!state.isEnabled(source)) continue;
      for (let rival = graph.nodes[from].lastEdge; rival !== NONE; rival = graph.previous(rival)) {
        const other = graph.other(rival);
        const isOpen = other === to || (isData && graph.sharedGroup(to, other) === NONE);
        if (
          !isOpen ||
          !graph.nodes[other].isAlive ||
          !roleBox.isSubRole(graph.value(rival), second)
        )
          continue;
        const one = state.viaSuperRole(edge, role, first);
        const reason = graph.lemma(
          one,
          state.viaSuperRole(rival, graph.value(rival), second),
          source,
        );
        if (other === to) graph.reportClash(reason, NONE);
        else graph.separate(to, other, reason);
      }
    }
  }

  private noteCrowdingAround(node: number): void {
    const { graph } = this;
    for (let edge = graph.nodes[node].lastEdge; edge !== NONE; edge = graph.previous(edge)) {
      this.state.noteCrowding(graph.other(edge));
    }
  }
}
