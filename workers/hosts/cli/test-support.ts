import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Writable } from 'node:stream';
import { afterAll, beforeAll, expect } from 'vitest';
import { diamondChain, ontologyText } from '../../api/test-support';
import { run } from './run';
import { Terminal } from './terminal';

export const EX = 'http://example.org/';

export const write = (name: string, text: string | Uint8Array) => fs.writeFileSync(name, text);

/** Runs the calling file's tests in a fresh folder that holds some ontologies. */
export function useExampleFolder(): void {
  const home = process.cwd();
  let folder: string;
  beforeAll(() => {
    folder = fs.mkdtempSync(path.join(tmpdir(), 'talon-test-'));
    process.chdir(folder);
    writeExamples();
  });
  afterAll(() => {
    process.chdir(home);
    fs.rmSync(folder, { recursive: true });
  });
}

function writeExamples(): void {
  write(
    'zoo.ofn',
    ontologyText([
      'SubClassOf(Annotation(rdfs:label "a") :Koala :Marsupial)',
      'SubClassOf(Annotation(rdfs:label "b") :Koala :Person)',
      'DisjointClasses(Annotation(rdfs:label "c") :Marsupial :Person)',
      'SubClassOf(Annotation(rdfs:label "d") :Joey :Koala)',
      'EquivalentClasses(:Person :Human)',
      'SubClassOf(:Student ObjectIntersectionOf(:Person ObjectSomeValuesFrom(:reads :Book)))',
    ]),
  );
  write('sound.ofn', ontologyText(['SubClassOf(:Student :Human)'], 'sound'));
  write('clash.ofn', ontologyText(['ClassAssertion(owl:Nothing :a)'], 'clash'));
  write('broken.ofn', ontologyText(['SubClassOf(:A ?)'], 'broken'));
  write('chain.ofn', ontologyText(diamondChain(40), 'chain'));
}

/** Runs a command line in this process. */
export async function talon(...args: string[]) {
  const said = { stdout: '', stderr: '' };
  const terminal = (name: keyof typeof said) =>
    new Terminal(
      new Writable({
        write(chunk, _encoding, done) {
          said[name] += String(chunk);
          done();
        },
      }),
    );
  const status = await run(args, { out: terminal('stdout'), err: terminal('stderr') });
  return { status, ...said };
}

/** The exit status, and the fields of the answer, which must be one line. */
export async function json(...args: string[]): Promise<Record<string, unknown>> {
  const { status, stdout } = await talon(...args, '--json');
  expect(stdout.indexOf('\n')).toBe(stdout.length - 1);
  return { status, ...(JSON.parse(stdout) as object) };
}

/** Each set as the labels of its axioms, run together. */
export function labels(sets: readonly (readonly { label: string }[])[]): string[] {
  const labelsOf = (set: readonly { label: string }[]) => set.map(({ label }) => label).sort();
  return sets.map((set) => labelsOf(set).join('')).sort();
}
