import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run bench -- CORPUS_FOLDER [options]
  --only SECTION     run this section (repeatable)
  --cases REGEX      measure only the cases whose names match
  --runs N           take the median of up to N runs of each process (3)
  --timeout SECONDS  give up on a process or a page after so long (120)
  --dist FOLDER      the build to measure (dist)
  --answers FOLDER   known answers and recorded peer times (answers, beside the corpus)`;

export interface Options {
  readonly corpus: string;
  readonly answers: string;
  /** The built command, which also serves the built app. */
  readonly command: string;
  readonly sections: readonly string[];
  readonly cases: RegExp;
  readonly runs: number;
  readonly timeoutMs: number;
}

export function readOptions(args: string[], sections: readonly string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: { type: 'string', multiple: true },
      cases: { type: 'string', default: '' },
      runs: { type: 'string', default: '3' },
      timeout: { type: 'string', default: '120' },
      dist: { type: 'string', default: 'dist' },
      answers: { type: 'string' },
    },
  });
  if (positionals.length !== 1) throw new Error('Name one corpus folder.');
  const unknown = values.only?.find((name) => !sections.includes(name));
  if (unknown !== undefined) throw new Error(`There is no section "${unknown}".`);
  return {
    corpus: existing(positionals[0]),
    answers: existing(values.answers ?? join(positionals[0], '..', 'answers')),
    command: existing(join(values.dist, 'cli', 'talon.js')),
    sections: values.only ?? sections,
    cases: new RegExp(values.cases),
    runs: wholeNumber(values.runs, '--runs'),
    timeoutMs: wholeNumber(values.timeout, '--timeout') * 1000,
  };
}

function existing(path: string): string {
  if (!existsSync(path)) throw new Error(`${resolve(path)} does not exist.`);
  return resolve(path);
}

function wholeNumber(text: string, flag: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag} takes a whole number above 0.`);
  return Number(text);
}
