import type { Section } from '../bench';
import { EL_GALEN } from '../classifying';
import { shortName } from '../corpus';
import { explainAll } from '../justifying';
import { count, duration, rate, type Row } from '../table';

const FILES = [EL_GALEN, 'large/go.obo.gz'];
const QUERIES_PER_FILE = 5;

export const section: Section = {
  title: 'The hardest queries on GALEN and the Gene Ontology',
  async measure(bench) {
    const rows: Row[] = [];
    for (const file of FILES.filter((each) => bench.wants(each))) {
      const hardest = (await explainAll(bench, file))
        .toSorted((first, second) => second.allMs - first.allMs)
        .slice(0, QUERIES_PER_FILE);
      for (const each of hardest) {
        rows.push([
          shortName(file),
          each.query.match(/[^/#]+(?=>)/g)!.join(' ⊑ '),
          count(each.count),
          duration(each.firstMs),
          duration(each.allMs),
          rate((each.count * 1000) / each.allMs),
        ]);
      }
    }
    return { columns: ['Ontology', 'Query', 'Justifications', 'First', 'All', 'Rate'], rows };
  },
};
