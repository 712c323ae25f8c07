import type { Section } from '../bench';
import { race, RACE_COLUMNS, raceRows } from '../classifying';

const FILES = [
  'large/nci-fragment.owl.gz',
  'large/galen.owx.gz',
  'large/galen-undoctored.owl.gz',
  'large/dolce-all.owl.gz',
  'large/roberts-family.owx.gz',
  'large/sio.owl.gz',
  'debugging/wine-food/wine-merged.owl',
  'debugging/classic/pizza.owl',
];

export const section: Section = {
  title: 'Classifying DL ontologies',
  async measure(bench) {
    const races = await race(bench, FILES);
    return { columns: RACE_COLUMNS, rows: raceRows(races, 'reasonMs', { each: 3, mean: 1 }) };
  },
};
