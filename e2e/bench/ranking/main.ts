import { parseArgs } from 'node:util';
import { WEIGHTS } from '../../../workers/why-not/abduction/weights';
import { examplesFrom, SIGNS } from './examples';
import { fitted, hitShare } from './regression';

const FOLDS = 3;
const BENCHMARK_SEED = 1;

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

/** Prints new weights for the ranking of hypotheses, and how well they do on unseen files. */
export function main(args: string[]): void {
  const { values, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: { seed: { type: 'string', default: '7' }, cases: { type: 'string', default: '30' } },
  });
  const [seed, cases] = [Number(values.seed), Number(values.cases)];
  if (files.length < FOLDS || !(cases > 0) || !Number.isInteger(seed) || seed === BENCHMARK_SEED) {
    throw new Error('usage: run.mjs [--seed N] [--cases N] FILE FILE FILE...; seed 1 is reserved');
  }
  const start = SIGNS.map((sign) => WEIGHTS[sign]);
  const byFile = files.map((file) => examplesFrom(file, seed, cases));
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    fitted(byFile.filter((_examples, at) => at % FOLDS !== fold).flat(), start),
  );
  const weights = fitted(byFile.flat(), start);
  console.log('Hits in the first five: today, fitted without the file, fitted with it');
  byFile.forEach((examples, at) => {
    const shares = [start, folds[at % FOLDS], weights].map((each) => hitShare(examples, each));
    console.log(`${shares.map(percent).join('\t')}\t${examples.length} cases of ${files[at]}`);
  });
  SIGNS.forEach((sign, index) => console.log(`  ${sign}: ${Number(weights[index].toFixed(1))},`));
}
