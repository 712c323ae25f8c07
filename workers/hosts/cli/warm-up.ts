/** The build runs this on a folder of examples, to cache the bytecode that common commands need. */
import fs from 'node:fs';
import path from 'node:path';
import { Writable } from 'node:stream';
import { Chunks } from './chunks';

const COMMANDS = [
  ['classify'],
  ['classify', '--json'],
  ['check', '--explain'],
  ['explain', 'inconsistent'],
];

async function warmUp(examples: string): Promise<void> {
  const chunks = new Chunks(__dirname);
  const { run, Terminal } = chunks.start();
  const nowhere = new Terminal(new Writable({ write: (_chunk, _encoding, done) => done() }));
  for (const name of fs.readdirSync(examples)) {
    for (const [command, ...rest] of COMMANDS) {
      await run([command, path.join(examples, name), ...rest], { out: nowhere, err: nowhere });
    }
  }
  chunks.writeCaches();
}

void warmUp(process.argv[2]);
