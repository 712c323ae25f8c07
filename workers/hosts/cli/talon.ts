#!/usr/bin/env node
import { CommanderError } from 'commander';
import { messageOf } from '../../api/wording';
import { EXIT, Refusal } from './exit-status';
import { jsonLine } from './json';
import { failureLines } from './lines';
import { createProgram } from './program';
import { Terminal, type Streams } from './terminal';

const streams: Streams = { out: new Terminal(process.stdout), err: new Terminal(process.stderr) };

function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof CommanderError)) return undefined;
  if (error.code === 'commander.help') return new Refusal('there is no such command');
  return new Refusal(error.message.replace(/^error: /, '').replaceAll('\n', ' '));
}

async function report(error: unknown): Promise<void> {
  // Commander ends --help and --version by throwing.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  const refusal = refusalOf(error);
  process.exitCode = refusal ? EXIT.badInput : EXIT.internalError;
  const { failure } = refusal ?? new Refusal(`internal error: ${messageOf(error)}`);
  await streams.err.print(failureLines(failure));
  if (!refusal && error instanceof Error) await streams.err.print(error.stack?.split('\n') ?? []);
  if (process.argv.includes('--json')) {
    const { message, file, line, column } = failure;
    await streams.out.write(jsonLine({ error: { message, file, line, column } }));
  }
}

// Node's own exit status for these is 1, which would say that the ontology has a fault.
process.on('uncaughtException', (error) => {
  void report(error).finally(() => process.exit());
});

createProgram(streams, (status) => (process.exitCode = status))
  .parseAsync()
  .catch(report);
