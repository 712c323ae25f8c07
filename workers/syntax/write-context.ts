import { Abbreviations, nodeLabel } from './abbreviations';
import type { WriteContext } from './writer';

type Prefixes = ReadonlyMap<string, string>;

/** For a document that declares the given prefixes and the standard ones. */
export function documentContext(
  declared: Prefixes,
  report: WriteContext['report'] = () => {},
): WriteContext {
  const abbreviations = new Abbreviations(declared);
  const { prefixes } = abbreviations;
  return { prefixes, shorten: (iri) => abbreviations.of(iri), nodeLabel, report };
}

/** For text inside a document that declares only the given prefixes. */
export function fragmentContext(
  declared: Prefixes,
  nodeSuffix: string,
  report: WriteContext['report'],
): WriteContext {
  const whole = documentContext(declared);
  const usable = new Map(whole.prefixes.filter(([name, iri]) => declared.get(name) === iri));
  return {
    prefixes: [...usable],
    shorten(iri) {
      const name = whole.shorten(iri);
      return usable.has(name.slice(0, name.indexOf(':'))) ? name : '';
    },
    nodeLabel: (id) =>
      nodeLabel(id.endsWith(nodeSuffix) ? id.slice(0, id.length - nodeSuffix.length) : id),
    report,
  };
}
