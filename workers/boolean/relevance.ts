import { addTo } from '../runtime/grouping';

/** An axiom or a clause, by the symbols that occur in it. */
export interface Statement<Name> {
  readonly symbols: readonly Name[];
  /** `HARD` if it always holds. */
  readonly group: number;
}

/**
 * The groups by relevance: first those that share a symbol with the query, then those that share one
 * with these, and so on. All others come last, as an axiom like `⊤ ⊑ {o}` can matter to any query.
 */
export function* relevanceLayers<Name>(
  query: readonly Name[],
  statements: readonly Statement<Name>[],
  groups: readonly number[],
): Generator<number[]> {
  const unreached = new Map<Name, Statement<Name>[]>();
  for (const statement of statements) {
    for (const symbol of statement.symbols) addTo(unreached, symbol, statement);
  }
  const unselected = new Set(groups);
  for (let symbols = query; symbols.length > 0;) {
    const reached = new Set<Statement<Name>>();
    for (const symbol of symbols) {
      for (const statement of unreached.get(symbol) ?? []) reached.add(statement);
      unreached.delete(symbol);
    }
    const layer: number[] = [];
    for (const { group } of reached) if (unselected.delete(group)) layer.push(group);
    if (layer.length > 0) yield layer;
    symbols = [...reached].flatMap((statement) => statement.symbols);
  }
  yield [...unselected];
}
