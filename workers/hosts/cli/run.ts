import { CommanderError } from 'commander';
import { messageOf } from '../../api/wording';
import { EXIT, Refusal, type ExitStatus } from './exit-status';
import { jsonLine } from './json';
import { failureLines } from './lines';
import { createProgram } from './program';
import { wipeProgress, type Streams } from './terminal';

/** Carries out one command line, and reports whatever goes wrong. */
export async function run(args: readonly string[], streams: Streams): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.answered;
  try {
    await createProgram(streams, (own) => (status = own)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    // Commander ends --help and --version by throwing.
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.answered;
    return await report(error, args, streams);
  } finally {
    wipeProgress();
  }
}

export async function report(
  error: unknown,
  args: readonly string[],
  { out, err }: Streams,
): Promise<ExitStatus> {
  const refusal = refusalOf(error);
  const { failure } = refusal ?? new Refusal(`internal error: ${messageOf(error)}`);
  await err.print(failureLines(failure));
  if (!refusal && error instanceof Error) await err.print(error.stack?.split('\n') ?? []);
  if (args.includes('--json')) {
    const { message, file, line, column } = failure;
    await out.write(jsonLine({ error: { message, file, line, column } }));
  }
  return refusal ? EXIT.badInput : EXIT.internalError;
}

function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (!(error instanceof CommanderError)) return undefined;
  if (error.code === 'commander.help') return new Refusal('there is no such command');
  return new Refusal(error.message.replace(/^error: /, '').replaceAll('\n', ' '));
}
