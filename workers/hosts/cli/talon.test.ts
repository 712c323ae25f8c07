/** What needs the built command in a process of its own: exit statuses, pipes and serving. */
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { EX, useExampleFolder, write } from './test-support';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const ENTRY = 'cli/talon.js';

const start = (...args) => spawn(process.execPath, [ENTRY, ...args]);
const talon = (...args) =>
  spawnSync(process.execPath, [ENTRY, ...args], { encoding: 'utf8', maxBuffer: 1e9 });
const read = (file) => fs.readFileSync(file, 'utf8');

useExampleFolder();

beforeAll(async () => {
  await build({
    root: ROOT,
    mode: 'cli',
    logLevel: 'error',
    build: { outDir: path.resolve('cli') },
  });
  write('package.json', '{"type": "module"}');
});

test.each([
  [0, ['--version']],
  [1, ['check', 'zoo.ofn']],
  [2, ['check', 'broken.ofn']],
  [3, ['explain', 'clash.ofn', 'inconsistent', '--method', 'earley']],
])('exits %i after %j', (status, args) => expect(talon(...args).status).toBe(status));

test.each([
  ['missing', (cache) => fs.rmSync(cache)],
  ['empty', (cache) => fs.truncateSync(cache)],
  ['cut short', (cache) => fs.truncateSync(cache, fs.statSync(cache).size - 100)],
  [
    'of older code',
    () => write('copy/main.js', read('copy/main.js').replaceAll('"--json"', '"--jsom"')),
  ],
])('runs the code itself if its cached bytecode is %s', (state, spoil) => {
  fs.cpSync('cli', 'copy', { recursive: true });
  spoil(`copy/${fs.readdirSync('copy').find((name) => /^main\.js\..*cache$/.test(name))}`);
  const args = ['copy/talon.js', 'check', 'broken.ofn', '--json'];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stdout.startsWith('{"error"')]).toEqual([2, state !== 'of older code']);
});

describe('with a small heap', () => {
  const cramped = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=64', ENTRY, ...args, '--json']);

  test('reasoning that outgrows it is unknown, with the remedy', () => {
    const person = (at) =>
      `ObjectPropertyAssertion(:worksFor :p${at} :o${at % 500}) DataPropertyAssertion(:age :p${at} "${at}"^^xsd:integer) DataPropertyAssertion(:name :p${at} "${at}")`;
    const schema = [
      'FunctionalObjectProperty(:worksFor) FunctionalDataProperty(:age) FunctionalDataProperty(:name)',
      'EquivalentClasses(:Adult DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer)))',
    ];
    write(
      'wide.ofn',
      ontologyText([...schema, ...Array.from({ length: 12_000 }, (_, at) => person(at))]),
    );
    const { status, stdout } = cramped('check', 'wide.ofn');
    expect(status).toBe(3);
    expect(JSON.parse(stdout).reasons[0].message).toContain('--max-old-space-size=128');
  });

  test('the pairs of a wide disjoint union are never listed', () => {
    const members = Array.from({ length: 1500 }, (_, at) => `:C${at}`).join(' ');
    write(
      'union.ofn',
      ontologyText([`DisjointUnion(:All ${members})`, 'SubClassOf(:X :C1) SubClassOf(:X :C2)']),
    );
    const { stdout } = cramped('explain', 'union.ofn', 'X SubClassOf Nothing', '--laconic');
    const parts = JSON.parse(stdout).laconic[0].parts.flat();
    expect(parts.map(({ text }) => text)).toContain('C1 DisjointWith C2');
  });
});

describe('output', () => {
  test('a large answer arrives whole through a pipe', () => {
    const args = ['explain', 'chain.ofn', 'A0 SubClassOf A11', '--limit', '0', '--json'];
    const { status, stdout } = talon(...args);
    const { justifications, complete } = JSON.parse(stdout);
    const distinct = new Set(
      justifications.map((set) =>
        set
          .map(({ text }) => text)
          .sort()
          .join(),
      ),
    );
    expect([status, justifications.length, distinct.size, complete]).toEqual([0, 2048, 2048, true]);
  });

  test.for([[], ['--json']])(
    'a reader that goes away ends an endless stream quietly (%#)',
    async (flags) => {
      const child = start('explain', 'chain.ofn', 'A0 SubClassOf A40', '--limit', '0', ...flags);
      await once(child.stdout, 'data');
      child.stdout.destroy();
      const [said, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
      expect(said.join('')).not.toContain('error');
      expect(status).toBe(3);
    },
  );
});

describe('the server', () => {
  let server;
  let port;
  let authorization;

  async function serve() {
    const child = start(path.resolve('importer.ofn'), '--no-open', '--port', '0');
    const [said] = await once(child.stdout, 'data');
    const [, number, secret] = /http:\/\/127\.0\.0\.1:(\d+)\/\?secret=(\w{48}) /.exec(String(said));
    return [child, Number(number), `Bearer ${secret}`];
  }

  beforeAll(async () => {
    fs.mkdirSync('app');
    write('app/index.html', '<html><head></head></html>');
    write('app/main.js', '// the app');
    write('importer.ofn', ontologyText([`Import(<${EX}sound>)`], 'importer'));
    write('catalog-v001.xml', '<catalog/>');
    [server, port, authorization] = await serve();
  });

  afterAll(() => server.kill());

  async function send(url, { headers, body, ...options } = {}) {
    const sent = request({
      host: '127.0.0.1',
      port,
      path: url,
      headers: { authorization, ...headers },
      ...options,
    });
    const [response] = await once(sent.end(body), 'response');
    return {
      status: response.statusCode,
      headers: response.headers,
      body: (await response.toArray()).join(''),
    };
  }

  const FILE = '/project/disk/importer.ofn';
  const listing = async () => JSON.parse((await send('/project/disk/')).body);
  const tagOf = (name) => `"${createHash('sha256').update(fs.readFileSync(name)).digest('hex')}"`;
  const put = async (name, body, headers?) => {
    const options = { method: 'PUT', body, headers: { 'if-match': tagOf(name), ...headers } };
    return (await send(`/project/disk/${encodeURIComponent(name)}`, options)).status;
  };

  test('serves the app, and leads it to the ontology and its imports', async () => {
    expect((await send('/main.js')).body).toBe('// the app');
    expect((await send('/?secret=any')).body).toBe(
      '<html><head><meta name="talon-project"></head></html>',
    );
    const { main, files } = await listing();
    expect(main).toBe('importer.ofn');
    expect(files.map(({ name }) => name)).toEqual([
      'importer.ofn',
      'sound.ofn',
      'catalog-v001.xml',
    ]);
    expect((await send('/project/disk/sound.ofn')).body).toContain('SubClassOf(:Student :Human)');
  });

  test.each([
    '/zoo.ofn',
    '/../cli/talon.js',
    '/..%5czoo.ofn',
    '/project/../zoo.ofn',
    '/../zoo.ofn',
    '/%2e%2e/zoo.ofn',
    '/project/disk/zoo.ofn',
    '/project/disk/.%2Fimporter.ofn',
    '/project/disk/%',
    '/project/other/importer.ofn',
    '/%',
  ])('does not serve %s', async (url) => expect((await send(url)).status).toBe(404));

  test.each([
    [403, { host: 'other.example' }],
    [403, { host: 'localhost' }],
    [403, { host: '127.0.0.1.other.example' }],
    [403, { origin: 'http://other.example' }],
    [403, { origin: 'null' }],
    [403, { 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'cors' }],
    [403, { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }],
    [403, { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' }],
    [401, { authorization: '' }],
    [401, { authorization: `Bearer ${'0'.repeat(48)}` }],
  ])('answers %i to reads and writes with the headers %j', async (status, headers) => {
    const before = tagOf('importer.ofn');
    expect((await send(FILE, { headers })).status).toBe(status);
    expect([await put('importer.ofn', 'lost', headers), tagOf('importer.ofn')]).toEqual([
      status,
      before,
    ]);
  });

  test('has another secret at each start', async () => {
    const [child, , other] = await serve();
    child.kill();
    expect((await send(FILE, { headers: { authorization: other } })).status).toBe(401);
  });

  test('lets a link lead to the app, which cannot be written', async () => {
    const headers = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' };
    expect((await send('/', { headers })).status).toBe(200);
    expect((await send('/main.js', { method: 'PUT' })).status).toBe(405);
    expect((await send(FILE, { method: 'DELETE' })).status).toBe(405);
  });

  test('lets no cache and no other site have the ontology or the secret', async () => {
    const { headers } = await send(FILE);
    expect(headers['cache-control']).toBe('no-store');
    expect(headers['cross-origin-resource-policy']).toBe('same-origin');
    expect(headers['access-control-allow-origin']).toBeUndefined();
    expect((await send('/?secret=any')).headers['referrer-policy']).toBe('same-origin');
    expect((await send('/index.html')).body).not.toContain('talon-project');
  });

  test("writes only the project's ontologies, only over their base, and only whole", async () => {
    const folder = () =>
      fs
        .readdirSync('.')
        .filter((name) => name.includes('.'))
        .map((name) => name + tagOf(name));
    const before = folder();
    expect([await put('zoo.ofn', 'lost'), await put('catalog-v001.xml', 'lost')]).toEqual([
      403, 403,
    ]);
    expect(await put('sound.ofn', 'lost', { 'if-match': tagOf('zoo.ofn') })).toBe(412);
    expect(await put('sound.ofn', 'lost', { 'if-match': '*' })).toBe(428);
    expect(await put('sound.ofn', 'lost', { 'content-length': 1e12, connection: 'close' })).toBe(
      413,
    );
    const headers = { authorization, 'if-match': tagOf('importer.ofn'), 'content-length': 100 };
    const cut = request({ host: '127.0.0.1', port, path: FILE, method: 'PUT', headers });
    cut.write('half', () => cut.destroy());
    await once(cut, 'error');
    await listing();
    expect(folder()).toEqual(before);
  });

  test('sees a change that keeps size and time, and a new import; writes through a link', async () => {
    const keepingTime = (text) => {
      write('importer.ofn', text);
      fs.utimesSync('importer.ofn', 1000, 1000);
    };
    keepingTime(ontologyText([`Import(<${EX}sound>)`], 'importer'));
    const [stale] = [tagOf('importer.ofn'), await listing()];
    keepingTime(ontologyText([`Import(<${EX}later>)`], 'importer'));
    expect(await put('importer.ofn', 'lost', { 'if-match': stale })).toBe(412);
    expect(`"${(await listing()).files[0].version}"`).toBe(tagOf('importer.ofn'));

    fs.writeFileSync('app/real', ontologyText([], 'later'), { mode: 0o640 });
    fs.symlinkSync('app/real', 'later.ofn');
    expect((await listing()).files.at(-1)).toMatchObject({ name: 'later.ofn', isWritable: true });
    expect(await put('later.ofn', 'saved')).toBe(204);
    expect([fs.readFileSync('app/real', 'utf8'), fs.statSync('app/real').mode & 0o777]).toEqual([
      'saved',
      0o640,
    ]);
  });

  test('says so when its port is taken', () => {
    const { status, stderr } = talon('--no-open', '--port', String(port));
    expect([status, stderr]).toEqual([2, `talon: error: cannot use port ${port}: it is taken\n`]);
  });
});
