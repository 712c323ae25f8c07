import { median } from '../../support/statistics';
import type { Section } from '../bench';
import { expectAnswer } from '../digest';
import { snomedShaped } from '../generators/snomed-shaped';
import { atMost, count, duration, factor, type Row } from '../table';

const CLASSES = 350_000;
/** Of the time that the release 0.1.0 takes. */
const MAX_SHARE = 0.4;

type Times = { openMs: number; classifyMs: number };

export const section: Section = {
  title: 'Opening and classifying in the tab',
  async measure(bench) {
    const { command, against } = bench.options;
    const columns = ['Work', 'This build', ...(against ? ['The other', 'Ratio'] : [])];
    if (!bench.wants('snomed-shaped')) return { columns, rows: [] };
    const classes = bench.sized(CLASSES);
    const path = bench.write('snomed-shaped.ofn', snomedShaped(classes).text);
    const runs = await bench.alternating(
      (against ? [command, against] : [command]).map((build) => async () => {
        const { verdict, ...times } = await bench.inTab((tab) => tab.open(path), build);
        expectAnswer(path, verdict, 'Consistent');
        return times;
      }),
    );
    const row = (work: string, timeOf: (times: Times) => number, limit?: number): Row => {
      const [ms, otherMs] = runs.map((own) => median(own.map(timeOf)));
      if (!against) return [work, duration(ms)];
      const ratio = limit ? atMost(ms / otherMs, limit, factor) : factor(ms / otherMs);
      return [work, duration(ms), duration(otherMs), ratio];
    };
    const rows = [
      row('Open', ({ openMs }) => openMs),
      row('Classify', ({ classifyMs }) => classifyMs),
      row(`Both, ${count(classes)} classes`, (each) => each.openMs + each.classifyMs, MAX_SHARE),
    ];
    return { columns, rows, note: against ? undefined : 'The target needs `--against`.' };
  },
};
