import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';

const MEMORY_POLL_MS = 100;

export interface Run {
  /** The file that holds its standard output. */
  readonly output: string;
  /** Null if it was killed, as for taking too long. */
  readonly status: number | null;
  readonly errors: string;
  readonly wallMs: number;
  readonly peakBytes: number;
}

/** Output goes to a file, so that no reader's pace counts toward the time. */
export async function runProcess(
  command: string,
  args: readonly string[],
  output: string,
  timeout: number,
): Promise<Run> {
  const descriptor = openSync(output, 'w');
  const start = performance.now();
  const child = spawn(command, args, {
    stdio: ['ignore', descriptor, 'pipe'],
    // With this set, Node parses a bundle of certificates before it runs any program.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    timeout,
    killSignal: 'SIGKILL',
  });
  let errors = '';
  let peakBytes = 0;
  child.stderr!.on('data', (chunk: Buffer) => (errors += chunk.toString()));
  const poll = setInterval(() => (peakBytes = peakMemory(child.pid!) || peakBytes), MEMORY_POLL_MS);
  try {
    await once(child, 'close');
    return { output, status: child.exitCode, errors, wallMs: performance.now() - start, peakBytes };
  } finally {
    clearInterval(poll);
    closeSync(descriptor);
  }
}

export function expectSuccess(what: string, { status, errors }: Run, expected = 0): void {
  if (status === expected) return;
  const end = status === null ? 'timed out or was killed' : `exited with ${status}`;
  throw new Error(`${what} ${end}. ${errors.slice(-300)}`);
}

/** The most resident memory that a Linux process has had, in bytes; 0 once it has ended. */
export function peakMemory(pid: number): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) * 1024;
  } catch {
    return 0;
  }
}

/** The CPU time of all child processes that have ended. Linux counts it in hundredths of a second. */
export function childrenCpuMs(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1)!.split(' ');
  return 10 * (Number(fields[13]) + Number(fields[14]));
}
