import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';

const LAYERS =
  'runtime boolean owl syntax modules el tableau automata reasoner explain repair why-not api hosts'.split(
    ' ',
  );

const importing = (source) => `import { x } from '${source}';\nexport const y = x;\n`;

/** Lints the files in a tree of their own, and returns those that the linter rejects. */
function rejected(files) {
  const root = fs.mkdtempSync(path.join(tmpdir(), 'talon-lint-'));
  try {
    fs.copyFileSync('.oxlintrc.json', path.join(root, '.oxlintrc.json'));
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.join(root, path.dirname(file)), { recursive: true });
      fs.writeFileSync(path.join(root, file), text);
    }
    const linter = [path.resolve('node_modules/oxlint/bin/oxlint'), '--format', 'json'];
    const { status, stdout } = spawnSync(process.execPath, linter, { cwd: root, encoding: 'utf8' });
    expect(status).toBe(1);
    const names = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
    return [...new Set<string>(names)].sort();
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

test('a folder of workers/ imports only from those before it', () => {
  const [allowed, planted] = [{}, {}];
  LAYERS.forEach((from, fromAt) =>
    LAYERS.forEach((to, toAt) => {
      const files = toAt > fromAt ? planted : allowed;
      files[`workers/${from}/uses-${to}.ts`] = importing(`../${to}/thing`);
    }),
  );
  expect(rejected({ ...allowed, ...planted })).toEqual(Object.keys(planted).sort());
});

test('the app, the workers, Node and test support keep to their sides', () => {
  const allowed = {
    'app/shell/types.ts': importing('../../workers/api/types/worker'),
    'workers/hosts/cli/disk.ts': `${importing('node:fs')}export const z = process.argv;\n`,
    'workers/el/some.test.ts': importing('../testing/random'),
  };
  const planted = {
    'app/shell/engine.ts': importing('../../workers/el/completion'),
    'app/shell/debugger.ts': importing('../../workers/api/debugger'),
    'workers/syntax/rdf/deep.ts': importing('../../reasoner/reasoner'),
    'workers/hosts/disk.ts': importing('node:fs'),
    'workers/api/node.ts': 'export const y = process.argv;\n',
    'workers/api/dom.ts': 'export const y = document.title;\n',
    'workers/api/view.ts': importing('react'),
    'workers/el/support.ts': importing('../testing/random'),
  };
  expect(rejected({ ...allowed, ...planted })).toEqual(Object.keys(planted).sort());
});
