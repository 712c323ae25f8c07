import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'talon-package-'));
const installed = path.join(folder, 'node_modules/talon-owl');
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    shell: command === 'npm' && os.platform() === 'win32',
  });

beforeAll(async () => {
  const source = path.join(folder, 'source');
  const outDir = path.join(source, 'dist/library');
  await build({ mode: 'library', logLevel: 'error', build: { outDir } });
  const { scripts: _, ...manifest } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  fs.writeFileSync(path.join(source, 'package.json'), JSON.stringify(manifest));
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json'], source));
  fs.mkdirSync(installed, { recursive: true });
  run('tar', ['-xzf', path.join(source, filename), '--strip-components=1'], installed);
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

it('compiles and runs the example of the manual against the packed library', () => {
  const [, example] = /```ts\n(.*?)```/s.exec(fs.readFileSync('docs/library.md', 'utf8'));
  const misuse = '// @ts-expect-error A query is text.\nconst misuse = () => zoo.entails(7);';
  fs.writeFileSync(path.join(folder, 'example.mts'), example + misuse);
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(process.execPath, [path.resolve('node_modules/typescript/bin/tsc'), ...flags, 'example.mts']);
  const promised = Array.from(example.matchAll(/; \/\/ (.*)/g), ([, output]) => `${output}\n`);
  expect(run(process.execPath, ['example.mjs'])).toBe(promised.join(''));
});

it('exports just what it declares', () => {
  const script = "console.log(Object.keys(await import('talon-owl')).join())";
  expect(run(process.execPath, ['--input-type=module', '-e', script])).toBe('InputError,open\n');
});

it.skipIf(os.platform() === 'win32')(
  'installs its own tools before it builds as a dependency',
  () => {
    const clone = path.join(folder, 'clone');
    for (const file of ['package.json', '.ci/install-packages.mjs']) {
      fs.cpSync(file, path.join(clone, file));
    }
    fs.writeFileSync(path.join(clone, 'npm'), '#!/bin/sh\necho "$1 $2"\n', { mode: 0o755 });
    const { prepare } = JSON.parse(fs.readFileSync('package.json', 'utf8')).scripts;
    const calls = run('sh', ['-c', `PATH="$PWD:$PATH"; ${prepare}`], clone);
    expect(calls).toBe('ci --prefix\nrun build\n');
  },
);
