import { entryOf } from '../../runtime/grouping';
import { not } from '../concepts';
import { Kind, NONE, type Graph } from '../graph';
import type { State } from '../state';
import { PlaceFinder, roomIn, type Places } from './places';

/** The check is an aid to the search, and stops after so much work. */
const MAX_WORK = 500_000;

/**
 * More different elements than their places can hold ⟹ clash.  Guessing would try every
 * permutation of them. Returns whether it found one.
 */
export function applyPigeonhole(state: State): boolean {
  const { graph, rules } = state;
  if (rules.concepts.nominals.size === 0) return false;
  const finder = new PlaceFinder(state);
  const limit = state.work + MAX_WORK;
  const goesOn = () => graph.clash === NONE && state.work < limit;
  const seen = new Set<number>();
  for (let node = 0; node < graph.nodes.length && goesOn(); node++) {
    for (let fact = graph.nodes[node].lastRestriction; fact !== NONE; fact = graph.other(fact)) {
      const { atLeast } = rules.of(graph.value(fact));
      if (!atLeast || atLeast.count < 3 || rules.roleBox.isData(atLeast.role)) continue;
      if (!seen.has(graph.value(fact))) countSuccessors(state, finder, fact, atLeast.count);
      seen.add(graph.value(fact));
    }
  }
  for (let fact = 0; fact < graph.factCount && goesOn(); fact++) {
    if (graph.kind(fact) === Kind.Group) countMembers(state, finder, fact, goesOn);
  }
  return graph.clash !== NONE;
}

function countSuccessors({ graph }: State, finder: PlaceFinder, fact: number, count: number): void {
  const label = finder.successorLabel(finder.labelOf(graph.node(fact)), graph.value(fact));
  for (const places of finder.placesOf(label)) {
    if (roomIn(places) < count) return graph.reportClash(fact, places.why());
  }
}

/** It reads no later guesses than the group rests on, as those are about these very places. */
function countMembers(
  state: State,
  finder: PlaceFinder,
  group: number,
  goesOn: () => boolean,
): void {
  const { graph, rules } = state;
  const isEnumerated = (nominal: number) => rules.of(not(nominal)).narrows !== undefined;
  const byWay = new Map<string, Map<number, Places>>();
  const memberships = membershipsIn(graph, group);
  for (const member of memberships.length > 2 ? memberships : []) {
    const label = finder.labelOf(graph.node(member), graph.level(member));
    for (const places of goesOn() ? finder.placesOf(label) : []) {
      // To be itself confines nothing.
      if (places.way === '' && !places.nominals.every(isEnumerated)) continue;
      const members = entryOf(byWay, places.way, () => new Map<number, Places>());
      const known = members.get(member);
      if (known && roomIn(known) <= roomIn(places)) continue;
      members.set(member, { ...places, why: () => graph.lemma(member, places.why()) });
    }
  }
  for (const members of byWay.values()) {
    const crowd = unplaceable([...members.values()]);
    if (crowd) graph.reportClash(graph.lemmaOfAll(crowd.map(({ why }) => why())), NONE);
  }
}

/** One fact for each member. A merge copies it, and the copy counts if it rests on no later guess. */
function membershipsIn(graph: Graph, group: number): number[] {
  const facts: number[] = [];
  for (let fact = graph.other(group); fact !== NONE; fact = graph.other(fact)) facts.push(fact);
  const kept = new Set<number>();
  for (const fact of facts.toReversed()) {
    const original = graph.firstPremise(fact);
    const isCopy = graph.kind(original) === Kind.Member;
    if (!isCopy || (graph.level(fact) === graph.level(original) && kept.delete(original)))
      kept.add(fact);
  }
  return [...kept];
}

/** Hall's condition, by augmenting paths: some members that their places cannot all hold. */
function unplaceable(members: readonly Places[]): Places[] | undefined {
  const occupants = new Map<number, Set<Places>>();
  const placeOf = new Map<Places, number>();
  for (const newcomer of members) {
    // Each member that might move, with the one that would take its place.
    const movers = new Map<Places, Places | undefined>([[newcomer, undefined]]);
    const tried = new Set<number>();
    search: for (const [mover] of movers) {
      for (let place of mover.nominals) {
        if (tried.has(place)) continue;
        tried.add(place);
        const here = entryOf(occupants, place, () => new Set<Places>());
        if (here.size >= mover.capacity) {
          for (const other of here) if (!movers.has(other)) movers.set(other, mover);
          continue;
        }
        for (let next: Places | undefined = mover; next; next = movers.get(next)) {
          const left = placeOf.get(next)!;
          occupants.get(left)?.delete(next);
          occupants.get(place)!.add(next);
          placeOf.set(next, place);
          place = left;
        }
        break search;
      }
    }
    if (!placeOf.has(newcomer)) return [...movers.keys()];
  }
  return undefined;
}
