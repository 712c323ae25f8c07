import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Bench } from './bench';
import { entryFor } from './corpus';
import { expectAnswer } from './digest';
import { expectSuccess } from './process';
import { median } from '../support/statistics';

export interface Explained {
  readonly query: string;
  readonly count: number;
  readonly firstMs: number;
  readonly allMs: number;
}

interface Answer {
  readonly complete: boolean;
  readonly justifications: readonly (readonly unknown[])[];
  readonly timings: { readonly firstMs: number; readonly allMs: number };
}

/** All justifications for each known query of a file, checked and timed. */
export async function explainAll(bench: Bench, file: string): Promise<Explained[]> {
  const runs = await bench.repeated(() => explainOnce(bench, file));
  return runs[0].map((explained, at) => ({
    ...explained,
    firstMs: median(runs.map((run) => run[at].firstMs)),
    allMs: median(runs.map((run) => run[at].allMs)),
  }));
}

/** The same, from one run. */
export async function explainOnce(bench: Bench, file: string): Promise<Explained[]> {
  const { queries } = entryFor(file, bench.corpus.justifyCases());
  const list = bench.write('queries.txt', queries.map(({ query }) => `${query}\n`).join(''));
  const run = await bench.talon([
    'explain',
    bench.corpus.path(file),
    '--queries',
    list,
    '--limit',
    '0',
  ]);
  expectSuccess(`explaining ${file}`, run);
  const explained: Explained[] = [];
  for await (const line of createInterface(createReadStream(run.output))) {
    const { complete, justifications, timings }: Answer = JSON.parse(line);
    const { query, sizes } = queries[explained.length];
    const found: Record<string, number> = {};
    for (const { length } of justifications) found[length] = (found[length] ?? 0) + 1;
    expectAnswer(query, { complete, sizes: found }, { complete: true, sizes });
    explained.push({ query, count: justifications.length, ...timings });
  }
  expectAnswer(`the number of queries on ${file}`, explained.length, queries.length);
  return explained;
}
