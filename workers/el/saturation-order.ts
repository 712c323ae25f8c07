import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import type { Task } from '../runtime/task';
import { topologicalOrder } from '../runtime/topological-order';
import { Shape } from './normal-form';
import type { RuleIndex } from './rule-index';

/** With fewer concepts, the rules stay in the processor's cache in any order. */
const MANY_CONCEPTS = 200_000;

/** The order in which to saturate the contexts. It may add the targets of links. */
export function* saturationOrder(rules: RuleIndex, contexts: Int32Array): Task<Int32Array> {
  return rules.conceptCount < MANY_CONCEPTS ? contexts : yield* depthFirst(rules, contexts);
}

/**
 * Each context as soon as its told subsumers and successors have come, so that neighbours read much the
 * same rules. Those that wait for a cycle come last.
 */
export function* depthFirst(rules: RuleIndex, contexts: Int32Array): Task<Int32Array> {
  const isWanted = withLinkTargets(rules, contexts);
  yield;
  const { edges, awaited, ready } = dependenciesAmong(rules, isWanted);
  yield;
  const followers = new IntTable(edges, 2, 0, rules.conceptCount);
  yield;
  const order = topologicalOrder(followers, awaited, ready);
  for (const context of contexts) if (awaited[context] > 0) order.push(context);
  return order.items.subarray(0, order.length);
}

function withLinkTargets({ conceptCount, form }: RuleIndex, contexts: Int32Array): Uint8Array {
  const isWanted = new Uint8Array(conceptCount);
  for (let at = 0; at < contexts.length; at++) isWanted[contexts[at]] = 1;
  for (let link = 0; link < conceptCount; link++) {
    if (form.shapes[link] === Shape.Link) isWanted[form.seconds[link]] = 1;
  }
  return isWanted;
}

/** Rows of a context and one that waits for it; how many each waits for; and those that wait for none. */
function dependenciesAmong({ told, form: { shapes, seconds } }: RuleIndex, isWanted: Uint8Array) {
  const edges = new IntList(told.cells.length);
  const awaited = new Int32Array(isWanted.length);
  const ready = new IntList();
  for (let context = 0; context < isWanted.length; context++) {
    if (isWanted[context] === 0) continue;
    for (let at = told.starts[context]; at < told.starts[context + 1]; at += 2) {
      const sup = told.cells[at];
      const before = shapes[sup] === Shape.Link ? seconds[sup] : sup;
      if (isWanted[before] === 0) continue;
      edges.push(before);
      edges.push(context);
      awaited[context]++;
    }
    if (awaited[context] === 0) ready.push(context);
  }
  return { edges, awaited, ready };
}
