import { readFileSync } from 'node:fs';
import type { Bench, Section } from '../bench';
import { expectAnswer } from '../digest';
import { parcels } from '../generators/parcels';
import { childrenCpuMs } from '../process';
import { median } from '../../support/statistics';
import { atMost, count, duration, factor, type Row } from '../table';

const INDIVIDUALS = 100_000;
const MAX_SLOWDOWN = 3;

export const section: Section = {
  title: `Ten rules over ${count(INDIVIDUALS)} individuals`,
  async measure(bench) {
    const columns = ['CPU time of', 'Without rules', 'With rules', 'Ratio'];
    if (!bench.wants('parcels')) return { columns, rows: [] };
    const { plain, ruled } = parcels(INDIVIDUALS);
    const [without, withRules] = [bench.write('plain.ofn', plain), bench.write('ruled.ofn', ruled)];
    const rows: Row[] = [];
    for (const [command, field, knownWithout, ...query] of [
      ['check', 'consistent', true],
      ['entails', 'entailed', false, 'c0 Type Shipper'],
    ] as const) {
      const runs = await bench.alternating([
        () => cpuMs(bench, [command, without, ...query], field, knownWithout),
        () => cpuMs(bench, [command, withRules, ...query], field, true),
      ]);
      const [before, after] = runs.map(median);
      const ratio = atMost(after / before, MAX_SLOWDOWN, factor);
      rows.push([`\`${command}\``, duration(before), duration(after), ratio]);
    }
    return { columns, rows };
  },
};

async function cpuMs(bench: Bench, args: readonly string[], field: string, known: boolean) {
  const start = childrenCpuMs();
  const { output } = await bench.talon(args);
  expectAnswer(args.join(' '), JSON.parse(readFileSync(output, 'utf8'))[field], known);
  return childrenCpuMs() - start;
}
