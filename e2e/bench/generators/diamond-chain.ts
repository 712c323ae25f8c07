import { documentOf, type Generated } from './document';

/** Each diamond offers two ways down, so the query has 2 ** length justifications. */
export function diamondChain(length: number): Generated {
  const axioms = Array.from({ length }, (_, at) =>
    [`:Left${at}`, `:Right${at}`].flatMap((side) => [
      `SubClassOf(:Joint${at} ${side})`,
      `SubClassOf(${side} :Joint${at + 1})`,
    ]),
  );
  return {
    text: documentOf('diamond-chain', axioms.flat()),
    queries: [`SubClassOf(:Joint0 :Joint${length})`],
  };
}
