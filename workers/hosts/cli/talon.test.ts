import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { diamondChain, ontologyText } from '../../api/test-support';

const EX = 'http://example.org/';
const THING = 'http://www.w3.org/2002/07/owl#Thing';
const folder = fs.mkdtempSync(path.join(tmpdir(), 'talon-test-'));
const entry = path.join(folder, 'cli', 'talon.js');

const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
const start = (...args) => spawn(process.execPath, [entry, ...args], { cwd: folder });
const talon = (...args) =>
  spawnSync(process.execPath, [entry, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 1e9 });

function json(...args) {
  const { status, stdout } = talon(...args, '--json');
  expect(stdout.indexOf('\n')).toBe(stdout.length - 1);
  return { status, ...JSON.parse(stdout) };
}

const labels = (sets) =>
  sets
    .map((set) =>
      set
        .map(({ label }) => label)
        .sort()
        .join(''),
    )
    .sort();

beforeAll(async () => {
  await build({ mode: 'cli', logLevel: 'error', build: { outDir: path.dirname(entry) } });
  write('package.json', '{"type": "module"}');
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
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

describe('answers', () => {
  test('check refines the roots by justifications, and explains them on request', () => {
    write(
      'pod.ofn',
      ontologyText(
        [
          'SubClassOf(Annotation(rdfs:label "<a>") :Orca owl:Nothing)',
          'ObjectPropertyDomain(:sings :Orca)',
          'SubClassOf(:Whale ObjectSomeValuesFrom(:sings :Song))',
        ],
        'pod',
      ),
    );
    expect(json('classify', 'pod.ofn').roots).toEqual([`${EX}Orca`, `${EX}Whale`]);
    expect(json('check', 'pod.ofn').roots).toEqual([`${EX}Orca`]);
    const axiom = { label: '<a>', file: 'pod.ofn', line: 3 };
    expect(json('check', 'pod.ofn', '--explain')).toMatchObject({
      status: 1,
      causesComplete: true,
      causes: [{ roots: [`${EX}Orca`], justification: [axiom], effect: { axiom, cleared: 2 } }],
    });
    expect(json('check', 'clash.ofn', '--explain').causes).toMatchObject([
      { individuals: [`${EX}a`] },
    ]);
    expect(talon('check', 'pod.ofn', '--format', 'markdown').stdout).toContain(
      '- `Orca SubClassOf Nothing` (`<a>`, `pod.ofn:3`)\n',
    );
    const page = talon('check', 'pod.ofn', '--format', 'html');
    expect([page.status, page.stdout.includes('<code>&#60;a&#62;</code>')]).toEqual([1, true]);
    expect(json('check', 'pod.ofn', '--format', 'html').status).toBe(2);
  });

  test('explain --smallest needs few of 2^40 justifications, and claims no axiom for all', () => {
    const { status, justifications } = json(
      'explain',
      'chain.ofn',
      'A0 SubClassOf A40',
      '--smallest',
    );
    expect([status, justifications.map(({ length }) => length)]).toEqual([0, Array(10).fill(80)]);
    const { stdout } = talon('explain', 'chain.ofn', 'A0 SubClassOf A40', '--limit', '2');
    expect(stdout).toContain('In 2 of these 2:');
    expect(stdout).not.toContain('In every justification');
  });

  test('check exits 1 on a fault, and classify does not', () => {
    expect(json('check', 'sound.ofn')).toMatchObject({ status: 0, consistent: true });
    expect(json('check', 'clash.ofn')).toMatchObject({ status: 1, consistent: false });
    expect(json('check', 'zoo.ofn')).toMatchObject({
      status: 1,
      complete: true,
      logicalAxioms: 6,
      unsatisfiable: [`${EX}Joey`, `${EX}Koala`],
      roots: [`${EX}Koala`],
    });
    const { status, parents } = json('classify', 'zoo.ofn');
    expect(status).toBe(0);
    expect(parents[`${EX}Student`].sort()).toEqual([`${EX}Human`, `${EX}Person`]);
    expect(parents[`${EX}Human`].sort()).toEqual([`${EX}Person`, THING]);
    expect(parents).not.toHaveProperty([`${EX}Koala`]);
  });

  test('entails takes a query or an ontology', () => {
    expect(json('entails', 'zoo.ofn', 'Student SubClassOf Human').entailed).toBe(true);
    expect(json('entails', 'zoo.ofn', 'inconsistent')).toMatchObject({
      status: 0,
      entailed: false,
    });
    expect(json('entails', 'zoo.ofn', '--ontology', 'sound.ofn').entailed).toBe(true);
    expect(json('entails', 'sound.ofn', '--ontology', 'zoo.ofn').entailed).toBe(false);
  });

  test('explain gives each axiom with its source, less the trusted ones', () => {
    const keep = ['--keep', 'Koala SubClassOf Person', '--keep', 'Person DisjointWith Marsupial'];
    const answer = json('explain', 'zoo.ofn', 'Koala SubClassOf Nothing', ...keep);
    expect(answer).toMatchObject({ status: 0, entailed: true, complete: true });
    expect(answer.justifications).toEqual([
      [
        {
          functional: `SubClassOf(<${EX}Koala> <${EX}Marsupial>)`,
          text: 'Koala SubClassOf Marsupial',
          label: 'a',
          file: 'zoo.ofn',
          line: 3,
        },
      ],
    ]);
  });

  test('explain answers a list line by line', () => {
    write('list.txt', '\uFEFFJoey SubClassOf Nothing\r\n\r\nHuman SubClassOf Student\r\n');
    const { stdout } = talon('explain', 'zoo.ofn', '--queries', 'list.txt', '--json');
    const answers = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(answers.map(({ justifications }) => labels(justifications))).toEqual([['abcd'], []]);
  });

  test('diagnose keeps what is wanted, or names the demands that clash', () => {
    const wanting = (...args) =>
      json('diagnose', 'zoo.ofn', 'incoherent', '--want', 'Joey SubClassOf Marsupial', ...args);
    const kept = wanting('--smallest');
    expect(labels(kept.diagnoses)).toEqual(['b', 'c']);
    expect(kept).toMatchObject({ status: 0, complete: true, smallestFirst: true, conflict: null });
    const clash = wanting('--keep-file', 'zoo.ofn');
    expect(clash).toMatchObject({ status: 0, entailed: true, complete: true, diagnoses: [] });
    expect(clash.conflict.map(({ kind }) => kind)).toEqual(['coherent', 'trusted-file']);
    expect(wanting('--keep-file', 'other.ofn').status).toBe(2);
    const sound = json('diagnose', 'sound.ofn', 'incoherent');
    expect(sound).toMatchObject({ entailed: false, complete: true, diagnoses: [], conflict: null });
  });

  test('check runs a file of tests', () => {
    const check = (...lines) => {
      write('tests.txt', ['talon-tests 1', ...lines].join('\n'));
      return json('check', 'sound.ofn', '--tests', 'tests.txt');
    };
    expect(check('coherent', 'wanted Student SubClassOf Human').status).toBe(0);
    expect(check('consistent', 'unwanted Student SubClassOf Human')).toMatchObject({
      status: 1,
      tests: [
        { passes: true },
        { kind: 'unwanted', text: 'Student SubClassOf Human', passes: false },
      ],
    });
    expect(check('trusted-file other.ofn').status).toBe(3);
    expect(check('', 'wanted Student SubClassOf Humn')).toMatchObject({
      status: 2,
      error: { file: 'tests.txt', line: 3, column: 27 },
    });
  });

  test('a method answers, or names the construct that it cannot treat', () => {
    const query = ['zoo.ofn', 'Koala SubClassOf Nothing'];
    expect(labels(json('diagnose', ...query, '--method', 'satpin').diagnoses)).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(json('explain', 'clash.ofn', 'inconsistent', '--method', 'earley')).toMatchObject({
      status: 3,
      justifications: [],
      reasons: [{ message: expect.stringContaining('ClassAssertion') }],
    });
    expect(json('diagnose', ...query, '--method', 'marco', '--smallest').status).toBe(2);
  });

  test('horn gives each kind of set, and says which were cut short', () => {
    write('two.gcnf', 'p gcnf 2 5 3\n{0} -1 -2 0\n{1} 1 0\n{2} 2 0\n{3} 1 0\n{3} 2 0\n');
    write('wide.cnf', 'p cnf 2 1\n1 2 0\n');
    expect(json('horn', 'two.gcnf', '--limit', '1')).toEqual({
      status: 0,
      satisfiable: false,
      unit: 'group',
      leanKernel: [1, 2, 3],
      smallestMuses: [[3]],
      muses: [expect.any(Array)],
      mcses: [expect.arrayContaining([3])],
      complete: false,
      incomplete: { muses: 'limit', mcses: 'limit' },
    });
    expect(talon('horn', 'two.gcnf', '--only', 'smallest').stdout).toMatch(
      /MUSes\n {2}3\n1 found.*\n$/,
    );
    expect(json('horn', 'wide.cnf')).toMatchObject({ status: 2, error: { line: 2, column: 3 } });
  });

  test('diagnose meets several goals at once', () => {
    const { diagnoses } = json('diagnose', 'zoo.ofn', 'incoherent', 'Joey SubClassOf Marsupial');
    expect(labels(diagnoses)).toEqual(['a', 'bd', 'cd']);
  });

  test('diagnose rechecks what it prints', () => {
    const { diagnoses, rechecked } = json('diagnose', 'zoo.ofn', 'Joey SubClassOf Nothing');
    expect([diagnoses.length, rechecked]).toEqual([4, 4]);
  });

  test('why-not gives a model in which the witness fails the query', () => {
    const { entailed, model } = json('why-not', 'zoo.ofn', 'Student SubClassOf Book');
    expect([entailed, model.whole]).toEqual([false, true]);
    const { classes } = model.elements[model.witness];
    expect(classes.sort()).toEqual(['Human', 'Person', 'Student'].map((name) => EX + name));
    expect(model.edges).toMatchObject([{ from: model.witness, property: `${EX}reads` }]);
  });

  test('why-not says what fails, in the plain model or a merged one', () => {
    const args = ['why-not', 'zoo.ofn', 'Student SubClassOf Person and Book', '--limit', '1'];
    expect(talon(...args).stdout).toMatch(/✓ Person\n +✗ Book\n\nBook has no definition/);
    const { model, failure } = json(...args, '--merged');
    expect(failure.checks).toMatchObject([{ holds: false, element: model.witness }]);
    expect(failure.causes).toMatchObject([{ kind: 'undefined' }]);
  });

  test('why-not gives hypotheses within the vocabulary, the limit and the time', () => {
    const args = ['why-not', 'zoo.ofn', 'Student SubClassOf Marsupial or Book'];
    const within = json(...args, '--vocabulary', `Book, <${EX}Person>,Koala`, '--forbid', 'Koala');
    expect(within.hypotheses).toMatchObject([[{ text: 'Person SubClassOf Book', file: null }]]);
    expect(within).toMatchObject({
      status: 0,
      complete: false,
      hypothesisSearch: { finished: true, exhaustiveDepth: 3 },
    });
    expect(talon(...args, '--limit', '1').stdout).toMatch(
      /Hypothesis 1: add 1 axiom\n.*\n\n.*\n.*--limit/,
    );
    expect(json(...args, '--limit', '0', '--timeout', '0.05').status).toBe(3);
    expect(json(...args, '--forbid', "'Book, red'").error.message).toContain("'Book, red'");
  });

  test('a limit is an answer; a time-out is none', () => {
    const args = ['explain', 'chain.ofn', 'A0 SubClassOf A40', '--limit'];
    const limited = json(...args, '2');
    expect([limited.status, limited.complete, limited.justifications.length]).toEqual([
      0,
      false,
      2,
    ]);
    expect(json(...args, '0', '--timeout', '0.01')).toMatchObject({
      status: 3,
      complete: false,
      reasons: [{ message: expect.stringContaining('time limit') }],
    });
  });

  test('a gzipped file is read, unless it is cut short', () => {
    const packed = gzipSync(fs.readFileSync(path.join(folder, 'zoo.ofn')));
    write('whole.gz', packed);
    write('cut.gz', packed.subarray(0, -3));
    expect(json('check', 'whole.gz').logicalAxioms).toBe(6);
    expect(json('check', 'cut.gz')).toMatchObject({ status: 2, error: { file: 'cut.gz' } });
  });

  test('convert names what the syntax cannot hold', () => {
    write('bell.ofn', ontologyText(['AnnotationAssertion(rdfs:label :A "\u0007")'], 'bell'));
    expect(json('convert', 'bell.ofn', '-o', 'bell.owx').warnings).toMatchObject([
      { file: 'bell.owx' },
    ]);
  });

  test('convert keeps the meaning, and leaves no draft behind', () => {
    expect(json('convert', 'zoo.ofn', '-o', 'copy.owx').status).toBe(0);
    expect(json('entails', 'copy.owx', '--ontology', 'zoo.ofn').entailed).toBe(true);
    fs.mkdirSync(path.join(folder, 'taken.ofn'));
    expect(json('convert', 'zoo.ofn', '-o', 'taken.ofn').status).toBe(2);
    expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

describe('bad input exits 2', () => {
  test.each([
    [['check', 'broken.ofn'], { file: 'broken.ofn', line: 3, column: 15 }],
    [['check', 'absent.ofn'], { file: 'absent.ofn', line: null }],
    [['entails', 'zoo.ofn', 'Koala SubClassOf Persn'], { file: null, column: 18 }],
    [['explain', 'zoo.ofn', '--queries', 'broken.ofn'], { file: 'broken.ofn', line: 1 }],
    [['explain', 'zoo.ofn'], { message: 'give a query, or --queries' }],
    [['explain', 'zoo.ofn', 'inconsistent', '--limit', '-1'], { file: null }],
    [['explain', 'zoo.ofn', 'inconsistent', '--method', 'guess'], { file: null }],
    [['convert', 'zoo.ofn', '-o', 'zoo.pdf'], { file: 'zoo.pdf' }],
    [['chekc', 'zoo.ofn'], { message: expect.stringContaining('chekc') }],
  ])('%j', (args, error) => expect(json(...args)).toMatchObject({ status: 2, error }));
});

describe('output', () => {
  test('for people, a justification is indented by the flow of the argument', () => {
    const { stdout } = talon('explain', 'zoo.ofn', 'Joey SubClassOf Nothing');
    expect(stdout).toContain('\n  Joey SubClassOf Koala   (d, zoo.ofn:6)\n    Koala SubClassOf');
  });

  test('control characters in labels never reach the terminal', () => {
    const label = 'AnnotationAssertion(rdfs:label :A "x\u001b[2J\u009b\u202e")';
    write('odd.ofn', ontologyText(['SubClassOf(:A owl:Nothing)', label], 'odd'));
    const { stdout } = talon('check', 'odd.ofn');
    expect(stdout).toContain('x\\u001b[2J\\u009b\\u202e');
  });

  test('a large answer arrives whole through a pipe, and is numbered throughout', () => {
    const args = ['explain', 'chain.ofn', 'A0 SubClassOf A11', '--limit', '0'];
    const { justifications, complete } = json(...args);
    const distinct = new Set(
      justifications.map((set) =>
        set
          .map(({ text }) => text)
          .sort()
          .join(),
      ),
    );
    expect([justifications.length, distinct.size, complete]).toEqual([2048, 2048, true]);
    const numbers = [...talon(...args).stdout.matchAll(/^Justification (\d+)/gm)];
    expect(numbers.map(([, number]) => Number(number))).toEqual(
      justifications.map((_, at) => at + 1),
    );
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

  beforeAll(async () => {
    fs.mkdirSync(path.join(folder, 'app'));
    write('app/index.html', '<html><head></head></html>');
    write('app/main.js', '// the app');
    write('importer.ofn', ontologyText([`Import(<${EX}sound>)`], 'importer'));
    server = start('importer.ofn', '--no-open', '--port', '0');
    const [said] = await once(server.stdout, 'data');
    port = Number(/http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(said))[1]);
  });

  afterAll(() => server.kill());

  async function get(url, options) {
    const sent = request({ host: '127.0.0.1', port, path: url, ...options }).end();
    const [response] = await once(sent, 'response');
    const { statusCode: status, headers } = response;
    return { status, headers, body: (await response.toArray()).join('') };
  }

  test('serves the app, and leads it to the ontology and its imports', async () => {
    expect((await get('/main.js')).body).toBe('// the app');
    const [, url] = /name="talon-project" content="(.*?)"/.exec((await get('/')).body);
    const { main, files } = JSON.parse((await get(`/${url}`)).body);
    expect(main).toBe('importer.ofn');
    expect(files.map(({ name }) => name)).toEqual(['importer.ofn', 'sound.ofn']);
    expect((await get(`/${files[1].url}`)).body).toContain('SubClassOf(:Student :Human)');
  });

  test.each([
    '/zoo.ofn',
    '/../cli/talon.js',
    '/..%5czoo.ofn',
    '/project/../zoo.ofn',
    '/../zoo.ofn',
    '/%2e%2e/zoo.ofn',
    '/project/2',
    '/%',
  ])('does not serve %s', async (url) => expect((await get(url)).status).toBe(404));

  test.each([
    { host: 'other.example' },
    { host: 'localhost' },
    { host: '127.0.0.1.other.example' },
    { origin: 'http://other.example' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'cors' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' },
  ])('refuses the headers %j', async (headers) => {
    expect((await get('/project/0', { headers })).status).toBe(403);
  });

  test('lets a link lead to the app, and takes nothing but reads', async () => {
    const headers = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' };
    expect((await get('/', { headers })).status).toBe(200);
    expect((await get('/project/0', { method: 'PUT' })).status).toBe(405);
  });

  test('lets no cache and no other site have the ontology', async () => {
    const { headers } = await get('/project/0');
    expect(headers['cache-control']).toBe('no-store');
    expect(headers['cross-origin-resource-policy']).toBe('same-origin');
    expect(headers['access-control-allow-origin']).toBeUndefined();
    expect((await get('/index.html')).body).not.toContain('talon-project');
  });

  test('says so when its port is taken', () => {
    const { status, stderr } = talon('--no-open', '--port', String(port));
    expect([status, stderr]).toEqual([2, `talon: error: cannot use port ${port}: it is taken\n`]);
  });
});

describe('diff', () => {
  beforeAll(() => {
    write('old.ofn', ontologyText(['SubClassOf(:A :B)', 'SubClassOf(:B :C)', 'SubClassOf(:X :D)']));
    write(
      'new.ofn',
      ontologyText([
        'SubClassOf(:A :B)',
        'SubClassOf(:X :D)',
        'SubClassOf(:B :D)',
        'DisjointClasses(:X :D)',
      ]),
    );
  });

  test('lists the axioms and the direct inferences that differ', () => {
    expect(json('diff', 'old.ofn', 'new.ofn')).toMatchObject({
      status: 0,
      complete: true,
      consistent: { old: true, new: true },
      removed: [{ text: 'B SubClassOf C', file: 'old.ofn', line: 4 }],
      added: [{ file: 'new.ofn', line: 5 }, { text: 'X DisjointWith D' }],
      unsatisfiable: [{ class: `${EX}X`, certain: true }],
      satisfiable: [],
      gained: [{ sub: `${EX}B`, super: `${EX}D`, certain: true }],
      lost: [{ text: 'B SubClassOf C' }],
    });
    expect(talon('diff', 'old.ofn', 'new.ofn').stdout).toContain('gained (1):\n  B SubClassOf D\n');
    expect(talon('diff', 'old.ofn', 'old.ofn').stdout).toBe('The class hierarchy is the same.\n');
  });

  test('names the file that it cannot read', () => {
    expect(json('diff', 'old.ofn', 'none.ofn')).toMatchObject({
      status: 2,
      error: { file: 'none.ofn' },
    });
  });
});

describe('repair', () => {
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const reader = `Student SubClassOf reads some <${EX}Book>`;

  test('changes only the faulty statement, and only in the output', () => {
    const before = read('zoo.ofn');
    const answer = json('repair', 'zoo.ofn', reader, '--strategy', 'gentle', '-o', 'mended.ofn');
    expect(answer).toMatchObject({
      status: 0,
      repaired: true,
      removed: [{ line: 8 }],
      added: [{ text: 'Student SubClassOf Person and reads some Thing' }],
    });
    const lines = read('mended.ofn').split('\n');
    expect(lines.toSpliced(7, 1)).toEqual(before.split('\n').toSpliced(7, 1));
    expect(json('entails', 'mended.ofn', reader).entailed).toBe(false);
    expect(read('zoo.ofn')).toBe(before);
  });

  test.each(['mended.ttl', 'mended.ofn.gz'])('makes it coherent, as %s', (output) => {
    const keep = [
      '--keep',
      'Koala SubClassOf Marsupial',
      '--keep',
      'Marsupial DisjointWith Person',
    ];
    const { removed } = json('repair', 'zoo.ofn', 'incoherent', ...keep, '-o', output);
    expect(labels([removed])).toEqual(['b']);
    expect(json('check', output)).toMatchObject({ status: 0, unsatisfiable: [] });
  });

  test('keeps the syntax of a file that it repairs in place, whatever its ending', () => {
    write('own.owl', ontologyText(['SubClassOf(:A ObjectIntersectionOf(:B :C))']));
    expect(json('repair', 'own.owl', 'A SubClassOf B', '-o', 'own.owl').status).toBe(0);
    expect(read('own.owl')).toBe(ontologyText(['SubClassOf(:A :C)']));
  });

  test('writes nothing where the demands clash', () => {
    const answer = json('repair', 'zoo.ofn', reader, '--want', reader, '-o', 'never.ofn');
    expect(answer).toMatchObject({ status: 3, repaired: false, removed: [], added: [] });
    expect(fs.existsSync(path.join(folder, 'never.ofn'))).toBe(false);
  });
});

test('explain --laconic --proof gives the parts that matter, and steps that end in the query', () => {
  const args = ['explain', 'zoo.ofn', 'Student SubClassOf Human', '--laconic', '--proof'];
  const { laconic, proof } = json(...args);
  const needed = ['Person SubClassOf Human', 'Student SubClassOf Person'];
  expect(laconic[0].parts.map(([{ text }]) => text).sort()).toEqual(needed);
  const last = proof.at(-1);
  expect(last.conclusion.text).toBe('Student SubClassOf Human');
  expect(last.premises.map((at) => proof[at].reason)).toEqual([null, null]);
  expect(talon(...args).stdout).toMatch(/only {2}Student SubClassOf Person\n[^]*Proof: 1 step/);
  const unproved = json('explain', 'zoo.ofn', 'Human SubClassOf Student', '--proof-by', 'depth');
  expect(unproved.proof).toBeNull();
});

describe('module', () => {
  test('lists the axioms that matter, and saves them', () => {
    const query = 'Koala SubClassOf Nothing';
    const { status, axioms, basis } = json('module', 'zoo.ofn', query, '-o', 'koala.ttl');
    expect([status, labels([axioms]), basis]).toEqual([0, ['abc'], 'EL+']);
    expect(labels(json('explain', 'koala.ttl', query).justifications)).toEqual(['abc']);
  });

  test('says why a kind does not apply, and writes nothing', () => {
    const query = 'Student SubClassOf reads only Book';
    const answer = json('module', 'zoo.ofn', query, '--kind', 'bidirectional', '-o', 'none.ofn');
    expect(answer).toMatchObject({ status: 3, axioms: null });
    expect(answer.reasons[0].message).toContain('ObjectAllValuesFrom');
    expect(fs.existsSync(path.join(folder, 'none.ofn'))).toBe(false);
    expect(json('module', 'zoo.ofn', query, '--kind', 'sideways').status).toBe(2);
  });
});

describe('ltl', () => {
  beforeAll(() => {
    write('lift.ltl', '# lift\nserved: G (call -> F open)\nF call\nshut: □ ¬open\n');
    write('broken.ltl', 'G p\nG (p U)\n');
    const steps = Array.from({ length: 40 }, (_, at) => `s${at} -> s${at + 1}\n`.repeat(2));
    write('endless.ltl', `s0\n${steps.join('')}!s40`);
  });

  test('lists conflicts and diagnoses, without what is trusted', () => {
    const answer = json('ltl', 'lift.ltl', '--keep', 'served', '--limit', '1');
    expect(answer).toMatchObject({ status: 0, satisfiable: false, complete: false, reasons: [] });
    expect([answer.diagnosisCount, answer.diagnoses.length]).toEqual(['2', 1]);
    expect(answer.conflicts).toEqual([
      [
        { text: 'F call', label: null, line: 3 },
        { text: '□ ¬open', label: 'shut', line: 4 },
      ],
    ]);
    expect(talon('ltl', 'lift.ltl').stdout).toContain('Diagnosis 3 of 3: remove 1 formula');
  });

  test('locates an error, and stops at the time limit', () => {
    expect(json('ltl', 'broken.ltl')).toMatchObject({ status: 2, error: { line: 2, column: 7 } });
    const cut = json('ltl', 'endless.ltl', '--limit', '0', '--timeout', '0.05');
    expect(cut).toMatchObject({ status: 3, complete: false });
    expect(cut.reasons[0].message).toContain('time limit');
  });
});

describe('formulas and probabilities', () => {
  const stated = (value, classes) =>
    `SubClassOf(Annotation(<https://sites.google.com/a/unife.it/ml/disponte#probability> "${value}") ${classes})`;

  test('formula counts without enumerating', () => {
    expect(json('formula', 'chain.ofn', 'A0 SubClassOf A40')).toMatchObject({
      status: 0,
      complete: true,
      justificationCount: String(2 ** 40),
    });
  });

  test('diagnose puts the likeliest first, and probability refuses a faulty value', () => {
    write('likely.ofn', ontologyText([stated(0.9, ':A :B'), stated(0.6, ':B :C')]));
    expect(json('diagnose', 'likely.ofn', 'A SubClassOf C')).toMatchObject({
      diagnoses: [[{ line: 4 }], [{ line: 3 }]],
      likelihoods: [0.4, 0.1],
      likeliestFirst: true,
    });
    write('unlikely.ofn', ontologyText([stated(90, ':A :B')]));
    expect(json('probability', 'unlikely.ofn', 'A SubClassOf B')).toMatchObject({
      status: 2,
      error: { file: 'unlikely.ofn', line: 3 },
    });
  });
});
