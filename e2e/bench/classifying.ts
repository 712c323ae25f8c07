import { readFileSync } from 'node:fs';
import type { Bench } from './bench';
import { shortName } from './corpus';
import { digestOf, expectAnswer, type Classification, type Digest } from './digest';
import { koncludeClassification, runKonclude, type Times } from './konclude';
import { asOwlXml } from './owl-xml';
import { expectSuccess } from './process';
import { geometricMean, median } from '../support/statistics';
import { atMost, duration, factor, type Row } from './table';

export const EL_GALEN = 'large/el-galen.nt.gz';

export const RACE_COLUMNS = ['Ontology', 'Talon', 'Konclude', 'Ratio'];

export interface Race {
  readonly name: string;
  readonly talon: Times;
  readonly konclude: Times;
}

type Answer = Classification & { readonly timings: { readonly reasonMs: number } };

/** Classifies with the built command, and checks the answer. */
export async function classify(bench: Bench, path: string, known: Digest) {
  const run = await bench.talon(['classify', path]);
  expectSuccess(`classifying ${path}`, run);
  const answer: Answer = JSON.parse(readFileSync(run.output, 'utf8'));
  expectAnswer(path, digestOf(answer), known);
  return { answer, reasonMs: answer.timings.reasonMs, processMs: run.wallMs };
}

export async function classifiedByKonclude(bench: Bench, path: string): Promise<Digest> {
  await runKonclude(bench, await asOwlXml(bench, path));
  return digestOf(koncludeClassification(bench));
}

export async function knownClassification(bench: Bench, file: string): Promise<Digest> {
  return bench.corpus.classification(file) ?? classifiedByKonclude(bench, bench.corpus.path(file));
}

/** Both reasoners classify each file from the same OWL/XML, in turn. */
export async function race(bench: Bench, files: readonly string[]): Promise<Race[]> {
  const races: Race[] = [];
  for (const file of files.filter((each) => bench.wants(each))) {
    const owlXml = await asOwlXml(bench, bench.corpus.path(file));
    const known = await knownClassification(bench, file);
    const runs = await bench.alternating<Times>([
      () => runKonclude(bench, owlXml),
      async () => {
        const { reasonMs, processMs } = await classify(bench, owlXml, known);
        return { reasonMs, processMs };
      },
    ]);
    const [konclude, talon] = runs.map(medians);
    races.push({ name: shortName(file), talon, konclude });
  }
  return races;
}

/** The limits bound our time over Konclude's. */
export function raceRows(
  races: readonly Race[],
  time: keyof Times,
  limits: { readonly each?: number; readonly mean: number },
): Row[] {
  if (races.length === 0) return [];
  const work = time === 'reasonMs' ? 'reasoning' : 'whole process';
  const ratios = races.map(({ talon, konclude }) => talon[time] / konclude[time]);
  const rows = races.map(({ name, talon, konclude }, at) => [
    `${name}, ${work}`,
    duration(talon[time]),
    duration(konclude[time]),
    limits.each === undefined ? factor(ratios[at]) : atMost(ratios[at], limits.each, factor),
  ]);
  const mean = atMost(geometricMean(ratios), limits.mean, factor);
  return [...rows, [`**Geometric mean, ${work}**`, '', '', mean]];
}

function medians(runs: readonly Times[]): Times {
  return {
    reasonMs: median(runs.map(({ reasonMs }) => reasonMs)),
    processMs: median(runs.map(({ processMs }) => processMs)),
  };
}
