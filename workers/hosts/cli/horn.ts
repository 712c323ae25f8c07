import { HornAnalysis, type HornFamily } from '../../api/horn';
import { counted } from '../../api/wording';
import { runUntil } from '../slices';
import { readInput, refusingMalformed } from './disk';
import { EXIT, type ExitStatus } from './exit-status';
import type { CommonOptions } from './invocation';
import { shownOn } from './progress';
import { styled, type Line, type Streams, type Terminal } from './terminal';

/** How often a search pauses to print. */
const INTERVAL_MS = 50;

const FAMILIES = [
  { flag: 'smallest', field: 'smallestMuses', noun: 'the smallest MUSes', title: 'Smallest MUSes' },
  { flag: 'muses', field: 'muses', noun: 'MUSes', title: 'MUSes (minimal unsatisfiable subsets)' },
  { flag: 'mcses', field: 'mcses', noun: 'MCSes', title: 'MCSes (minimal sets to remove)' },
] as const;

type Family = (typeof FAMILIES)[number];

/** What cut the search for a family short. */
type Cut = 'limit' | 'timeout';

export interface HornOptions extends CommonOptions {
  readonly limit: number;
  readonly only?: Family['flag'] | 'kernel';
}

/** An answer is printed as it is found, so that an endless one takes bounded memory. */
interface Printer {
  begin(analysis: HornAnalysis, withKernel: boolean): Promise<void>;
  beginFamily(family: Family): Promise<void>;
  /** `before` sets of the family have been printed. */
  addSets(sets: readonly number[][], before: number): Promise<void>;
  endFamily(count: number, cut: Cut | undefined): Promise<void>;
  end(incomplete: Partial<Record<HornFamily, Cut>>): Promise<void>;
}

export async function horn(
  file: string,
  options: HornOptions,
  streams: Streams,
): Promise<ExitStatus> {
  const { out } = streams;
  const analysis = refusingMalformed(() => new HornAnalysis(readInput(file)));
  const printer = options.json ? jsonPrinter(out) : textPrinter(out, analysis);
  const isWanted = (flag: HornOptions['only']) => (options.only ?? flag) === flag;
  const incomplete: Partial<Record<HornFamily, Cut>> = {};
  await printer.begin(analysis, isWanted('kernel'));
  for (const family of FAMILIES.filter(({ flag }) => isWanted(flag))) {
    await printer.beginFamily(family);
    incomplete[family.field] = await printFamily(analysis, family, options, printer, streams);
  }
  await printer.end(incomplete);
  return Object.values(incomplete).includes('timeout') ? EXIT.indefinite : EXIT.answered;
}

async function printFamily(
  analysis: HornAnalysis,
  { field, noun }: Family,
  { limit, timeout = Infinity }: HornOptions,
  printer: Printer,
  streams: Streams,
): Promise<Cut | undefined> {
  const { out } = streams;
  const deadline = performance.now() + timeout * 1000;
  const sets: number[][] = [];
  const most = limit || Infinity;
  const search = analysis
    .search(field)
    .take(most, (set) => sets.push(set.toSorted((first, second) => first - second)));
  let count = 0;
  const stage = () => ({ doing: `Looking for ${noun}`, done: count, unit: 'found' });
  const task = shownOn(streams, stage, search);
  let step;
  do {
    step = runUntil(task, Math.min(deadline, performance.now() + INTERVAL_MS));
    await printer.addSets(sets, count);
    count += sets.splice(0).length;
  } while (!step.done && performance.now() < deadline && !out.closed);
  const shortfall = count >= most || out.closed ? 'limit' : 'timeout';
  const cut = step.value?.complete ? undefined : shortfall;
  await printer.endFamily(count, cut);
  return cut;
}

function jsonPrinter(out: Terminal): Printer {
  const fieldsOf = (value: object) => JSON.stringify(value).slice(1, -1);
  return {
    begin({ satisfiable, unit, leanKernel }, withKernel) {
      return out.write(['{', fieldsOf({ satisfiable, unit, ...(withKernel && { leanKernel }) })]);
    },
    beginFamily: ({ field }) => out.write([`,"${field}":[`]),
    addSets: (sets, before) =>
      out.write(sets.map((set, at) => `${before + at > 0 ? ',' : ''}[${set.join()}]`)),
    endFamily: () => out.write([']']),
    end(incomplete) {
      const complete = Object.values(incomplete).every((cut) => cut === undefined);
      return out.write([`,${fieldsOf({ complete, incomplete })}}\n`]);
    },
  };
}

function textPrinter(out: Terminal, { satisfiable, unit }: HornAnalysis): Printer {
  const print = (lines: readonly Line[]) => out.print(satisfiable ? [] : lines);
  const listed = (set: readonly number[]) =>
    set.length > 0 ? `  ${set.join(' ')}` : '  (empty: group 0 is unsatisfiable by itself)';
  return {
    begin({ size, leanKernel }, withKernel) {
      if (satisfiable)
        return out.print([[styled('good', 'Satisfiable'), ': it has no MUS and no MCS.']]);
      const legend =
        unit === 'clause' ? 'Clauses are numbered from 1.' : 'Numbers stand for groups.';
      const heading = `Lean kernel: ${counted(leanKernel.length, unit)} of ${size.toLocaleString('en')}`;
      const kernel = withKernel ? ['', styled('strong', heading), listed(leanKernel)] : [];
      return print([[styled('bad', 'Unsatisfiable'), `. ${legend}`], ...kernel]);
    },
    beginFamily: ({ title }) => print(['', styled('strong', title)]),
    addSets: (sets) => print(sets.map(listed)),
    endFamily: (count, cut) => print([closingLine(count, cut)]),
    end: () => Promise.resolve(),
  };
}

function closingLine(count: number, cut: Cut | undefined): Line {
  const found = `${count.toLocaleString('en')} found.`;
  if (cut === 'timeout') return styled('caution', `${found} The time limit was reached.`);
  if (cut === 'limit') return `${found} There may be more; --limit 0 finds all.`;
  return count > 0 ? `${found} There are no others.` : 'None: no removal helps.';
}
