import { documentOf, type Generated } from './document';

const PROBABILITY = '<https://sites.google.com/a/unife.it/ml/disponte#probability>';

/** Separate chains of inclusions between two classes, each inclusion with this probability. */
export function parallelChains(chains: number, length: number, probability: number): Generated {
  const annotation = `Annotation(${PROBABILITY} "${probability}")`;
  const inclusions = Array.from({ length: chains }, (_, chain) => {
    const inner = Array.from({ length: length - 1 }, (_, at) => `:Link${chain}_${at}`);
    const classes = [':Start', ...inner, ':End'];
    return classes.slice(1).map((sup, at) => `SubClassOf(${annotation} ${classes[at]} ${sup})`);
  });
  return {
    text: documentOf('parallel-chains', ['ClassAssertion(:Start :a)', ...inclusions.flat()]),
    queries: ['ClassAssertion(:End :a)'],
  };
}
