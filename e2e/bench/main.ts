import { cpus, loadavg, availableParallelism, totalmem } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { messageOf } from '../../workers/views/wording';
import { existing } from '../support/files';
import { builtCommand, pattern, positive, program } from '../support/program';
import { Bench, type Section } from './bench';
import { markdown } from './table';

/** Each file in sections/ is one. Its name gives its place, and then what `--only` calls it. */
const SECTIONS = new Map(
  Object.entries(import.meta.glob<Section>('./sections/*.ts', { eager: true, import: 'section' }))
    .sort(([first], [second]) => first.localeCompare(second))
    .map(([file, section]) => [basename(file, '.ts').replace(/^\d+-/, ''), section]),
);

const names = [...SECTIONS.keys()];
const command = program(
  'bench',
  'Measure the build. A wrong answer fails; a missed target does not.',
)
  .argument('<corpus>', 'the folder of ontologies', existing)
  .option('--only <section>', `run this alone (repeatable): ${names.join(', ')}`, addSection)
  .option('--cases <regex>', 'measure only the matching cases', pattern)
  .option('--runs <n>', 'take the median of so many runs', positive, 3)
  .option('--timeout <seconds>', 'give up on a process or a page after so long', positive, 120)
  .option('--dist <folder>', 'the build to measure', 'dist')
  .option('--against <folder>', 'another build, for the section open')
  .option('--shrink <n>', 'divide the sizes generated for cliffs and open', positive, 1)
  .option('--answers <folder>', 'known answers (default: answers, beside the corpus)', existing)
  .parse();
const [corpus] = command.args;
const { only = names, cases, runs, timeout, dist, against, shrink, answers } = command.opts();
const bench = new Bench({
  corpus: resolve(corpus),
  answers: answers ?? join(corpus, '..', 'answers'),
  command: builtCommand(command, dist),
  against: against && builtCommand(command, against),
  shrink,
  cases,
  runs,
  timeoutMs: timeout * 1000,
});
console.log(`${hardware()}\n`);
for (const name of only) {
  const section = SECTIONS.get(name)!;
  const start = performance.now();
  console.log(`### ${section.title}\n`);
  try {
    console.log(`${markdown(await section.measure(bench))}\n`);
  } catch (error) {
    console.log(`**Failed:** ${messageOf(error)}\n`);
    process.exitCode = 1;
  }
  console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
}
await bench.close();

function addSection(name: string, earlier: string[] = []): string[] {
  if (!SECTIONS.has(name)) throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
  return [...earlier, name];
}

function hardware(): string {
  const cores = `${availableParallelism()} cores of ${cpus()[0].model}`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cores}, ${memory}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)} at the start.`;
}
