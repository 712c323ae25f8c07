import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Test } from './tests';

interface Setting {
  /** The built command. */
  readonly talon: string;
  /** A folder for the tests' files. */
  readonly scratch: string;
  readonly seconds: number;
}

/** Worse than no answer. */
export class WrongAnswer extends Error {}

/** The test is written to a folder of its own, with a catalog that leads to its imports. */
function argumentsFor({ premise, conclusion, imports }: Test, scratch: string): string[] {
  const folder = mkdtempSync(join(scratch, 'test-'));
  const write = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  imports.forEach(({ text }, at) => write(`import-${at}.owl`, text));
  const entries = imports.map(({ iri }, at) => `<uri name="${iri}" uri="import-${at}.owl"/>`);
  const namespace = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';
  write('catalog-v001.xml', `<catalog xmlns="${namespace}">${entries.join('')}</catalog>`);
  const file = write('premise.owl', premise);
  return conclusion === undefined
    ? ['check', file]
    : ['entails', file, '--ontology', write('conclusion.owl', conclusion)];
}

/** Throws unless the test passes. */
export function runTest(test: Test, { talon, scratch, seconds }: Setting): void {
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [talon, ...argumentsFor(test, scratch), '--json'],
    { encoding: 'utf8', timeout: seconds * 1000, killSignal: 'SIGKILL', maxBuffer: Infinity },
  );
  if (error)
    throw error.message.includes('ETIMEDOUT') ? new Error(`no answer in ${seconds} s`) : error;
  const field = test.conclusion === undefined ? 'consistent' : 'entailed';
  const answer = JSON.parse(stdout || '{}');
  if (answer[field] === test.expected) return;
  const why = answer.reasons?.[0]?.message ?? stderr.trim();
  const Failure = answer[field] === !test.expected ? WrongAnswer : Error;
  throw new Failure(`${field} is ${answer[field]}, not ${test.expected}. ${why}`);
}
