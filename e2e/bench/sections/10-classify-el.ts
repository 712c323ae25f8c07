import type { Section } from '../bench';
import { EL_GALEN, race, RACE_COLUMNS, raceRows } from '../classifying';

const FILES = [
  EL_GALEN,
  'large/go.obo.gz',
  'large/chebi.obo.gz',
  'large/fly-anatomy.owl.gz',
  'debugging/classic/km1500-tbox.owl.gz',
];

export const section: Section = {
  title: 'Classifying EL ontologies',
  async measure(bench) {
    const races = await race(bench, FILES);
    const reasoning = raceRows(races, 'reasonMs', { mean: 0.3 });
    const wholeProcess = raceRows(races, 'processMs', { mean: 0.7 });
    return { columns: RACE_COLUMNS, rows: [...reasoning, ...wholeProcess] };
  },
};
