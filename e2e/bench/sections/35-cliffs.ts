import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { messageOf } from '../../../workers/views/wording';
import { median } from '../../support/statistics';
import type { Bench, Section } from '../bench';
import { expectAnswer } from '../digest';
import {
  mistypedStaff,
  sharedKey,
  STAFF_PER_FAULT,
  timeline,
  wideUnion,
} from '../generators/cliffs';
import { childrenCpuMs, expectSuccess } from '../process';
import { atMost, count, duration, factor, type Row } from '../table';

const GO = 'large/go.obo.gz';
const FIBO = 'large/fibo.ofn.gz';
/** For ten times the size. */
const GROWTH = 13;

/** A command line, and what is known of its answer. */
interface Command {
  readonly args: readonly string[];
  readonly status: number;
  /** The JSON's fields, or what `summarise` makes of them. */
  readonly known: Record<string, unknown>;
  readonly summarise?: (answer: never) => Record<string, unknown>;
}

interface Comparison {
  readonly title: string;
  readonly measured: Command;
  readonly base: Command;
  readonly limit: number;
}

const CASES: Record<string, (bench: Bench) => Comparison> = {
  [FIBO]: ({ corpus }) => ({
    title: '`check` on fibo, over go',
    measured: check(corpus.path(FIBO), 1),
    base: check(corpus.path(GO)),
    limit: 2,
  }),
  [GO](bench) {
    const sound = String(gunzipSync(readFileSync(bench.corpus.path(GO))));
    const faulty = sound.replace(/^id: GO:0009987\r?\n/m, '$&disjoint_from: GO:0008152\n');
    const path = bench.write('go.obo', faulty);
    return {
      title: 'go with a wrong disjointness: `repair`, over `check`',
      measured: repair(path, 'incoherent', bench.temporary('repaired.obo')),
      base: check(path, 1),
      limit: 4,
    };
  },
  dirty(bench) {
    const people = bench.sized(10_000);
    const path = bench.write('dirty.ofn', mistypedStaff(people));
    const faults = count(Math.ceil(people / STAFF_PER_FAULT));
    return {
      title: `dirty, ${count(people)} people with ${faults} faults: \`repair\`, over \`check\``,
      measured: repair(path, 'inconsistent', bench.temporary('repaired.ofn')),
      base: check(path, 1, { consistent: false }),
      limit: 3,
    };
  },
  timeline: (bench) => growth(bench, 'timeline, `check`', timeline, 10_000, check),
  'shared-key': (bench) => growth(bench, 'shared-key, `check`', sharedKey, 10_000, check),
  'wide-union': (bench) =>
    growth(bench, 'wide-union, `explain --laconic`', wideUnion, 5000, (path) => ({
      args: ['explain', path, 'Hybrid SubClassOf Nothing', '--laconic'],
      status: 0,
      known: {
        parts: ['Hybrid SubClassOf Kind1', 'Hybrid SubClassOf Kind2', 'Kind1 DisjointWith Kind2'],
      },
      summarise: ({ laconic }: { laconic: { parts: { text: string }[][] }[] }) => ({
        parts: laconic.flatMap(({ parts }) => parts.flat().map(({ text }) => text)).sort(),
      }),
    })),
};

export const section: Section = {
  title: 'Hard inputs, beside easy ones',
  async measure(bench) {
    const rows: Row[] = [];
    for (const [name, prepare] of Object.entries(CASES)) {
      if (!bench.wants(name)) continue;
      const comparison = prepare(bench);
      try {
        rows.push(await rowOf(bench, comparison));
      } catch (error) {
        rows.push([comparison.title, `**Failed:** ${messageOf(error).replaceAll('\n', ' ')}`]);
        process.exitCode = 1;
      }
    }
    return { columns: ['Work', 'Time', 'Over', 'Ratio of CPU times', 'Ratio'], rows };
  },
};

function check(
  path: string,
  status = 0,
  known: Command['known'] = { consistent: true, complete: true },
): Command {
  return { args: ['check', path], status, known };
}

function repair(path: string, query: string, output: string): Command {
  return { args: ['repair', path, query, '-o', output], status: 0, known: { repaired: true } };
}

function growth(
  bench: Bench,
  title: string,
  generate: (size: number) => string,
  fullSize: number,
  commandOn: (path: string) => Command,
): Comparison {
  const small = bench.sized(fullSize / 10);
  const [base, measured] = [small, 10 * small].map((size) =>
    commandOn(bench.write(`size-${size}.ofn`, generate(size))),
  );
  return {
    title: `${title}: ${count(10 * small)}, over ${count(small)}`,
    measured,
    base,
    limit: GROWTH,
  };
}

async function rowOf(bench: Bench, { title, measured, base, limit }: Comparison): Promise<Row> {
  const runs = await bench.alternating([base, measured].map((each) => () => timed(bench, each)));
  const [baseMs, ms] = runs.map((own) => median(own.map(({ wallMs }) => wallMs)));
  const [baseCpuMs, cpuMs] = runs.map((own) => median(own.map((each) => each.cpuMs)));
  const ratio = atMost(ms / baseMs, limit, factor);
  return [title, duration(ms), duration(baseMs), factor(cpuMs / baseCpuMs), ratio];
}

async function timed(bench: Bench, { args, status, known, summarise }: Command) {
  const before = childrenCpuMs();
  const run = await bench.talon(args);
  const cpuMs = childrenCpuMs() - before;
  expectSuccess(args[0], run, status);
  const answer = JSON.parse(readFileSync(run.output, 'utf8'));
  const fields = summarise?.(answer as never) ?? answer;
  for (const [name, value] of Object.entries(known)) expectAnswer(name, fields[name], value);
  return { wallMs: run.wallMs, cpuMs };
}
