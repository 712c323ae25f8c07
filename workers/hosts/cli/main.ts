import { EXIT } from './exit-status';
import { report, run } from './run';
import { Terminal, type Streams } from './terminal';

export function main(args: readonly string[]): void {
  const streams: Streams = { out: new Terminal(process.stdout), err: new Terminal(process.stderr) };

  // Node's own exit status for these is 1, which would say that the ontology has a fault.
  process.on('uncaughtException', (error) => {
    process.exitCode = EXIT.internalError;
    void report(error, args, streams)
      .then((status) => (process.exitCode = status))
      .finally(() => process.exit());
  });

  void run(args, streams).then((status) => (process.exitCode = status));
}

export { run, Terminal };
