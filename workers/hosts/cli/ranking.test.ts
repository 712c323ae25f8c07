import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { ontologyText } from '../../api/test-support';
import { times } from '../../testing/times';
import { EX, json, talon, useExampleFolder, write as writeFile } from './test-support';

useExampleFolder();

const UPPER = 'http://upper.example.com/u';
const upper = (...lines) => `Prefix(:=<${EX}>)\nOntology(<${UPPER}>\n${lines.join('\n')}\n)\n`;
const write = (file, text) =>
  writeFile(file, text.replace(/:(uses|Continuant|Occurrent|Process)\b/g, `<${UPPER}#$1>`));
const texts = (axioms) => axioms.map(({ text }) => text).sort();
const read = (file) => fs.readFileSync(file, 'utf8');
const diagnose = async (file, query, ...flags) => {
  const answer = await json('diagnose', file, query, '--corrections', '0', ...flags);
  return { ...answer, sets: (answer.diagnoses as []).map(texts) } as Record<string, never>;
};

const BOUNDS = [
  'ObjectPropertyRange(:uses :Continuant)',
  'SubClassOf(:Process :Occurrent)',
  'DisjointClasses(:Continuant :Occurrent)',
];
const USES = [
  ...times(6, (at) => `SubClassOf(:Plant${at} ObjectSomeValuesFrom(:uses :Tool${at}))`),
  ...times(3, (at) => `SubClassOf(:Kiln${at} ObjectSomeValuesFrom(:uses :Heat${at}))`),
  ...times(3, (at) => `SubClassOf(:Heat${at} :Process)`),
];
const MISUSES = times(3, (at) => `Kiln${at} SubClassOf uses some Heat${at}`);

beforeAll(() => {
  write('upper.ofn', upper(...BOUNDS));
  write('kilns.ofn', ontologyText([`Import(<${UPPER}>)`, ...USES], 'kilns'));
  write('one-file.ofn', ontologyText([...BOUNDS, ...USES], 'one'));
});

describe('the order of diagnoses', () => {
  it("puts a third party's axioms last, and says so", async () => {
    const found = await json('diagnose', 'kilns.ofn', 'incoherent', '--limit', '0');
    const [diagnoses, why] = [found.diagnoses as { file }[][], found.why as string[]];
    const isForeign = diagnoses.map((set) => set.some(({ file }) => file === 'upper.ofn'));
    expect(isForeign).toEqual([...times(8, () => false), true, true, true]);
    expect(why.map((line) => line.includes('report upstream'))).toEqual(isForeign);
    expect(found).toMatchObject({ likeliestFirst: true, smallestFirst: false, complete: true });
    const { why: edited } = await diagnose('kilns.ofn', 'incoherent', '--edit-file', 'upper.ofn');
    expect(String(edited)).not.toContain('upstream');
  });

  it('takes a repeated misuse for one mistake, unless the smallest are asked for', async () => {
    const { sets, why } = await diagnose('one-file.ofn', 'incoherent');
    expect(sets[0]).toEqual(MISUSES);
    expect(why[0]).toBe(
      "One mistake, repeated: 3 axioms use 'uses'; no sound axiom rests on them.",
    );
    for (const flags of [['--smallest'], ['--method', 'auto']]) {
      expect((await diagnose('one-file.ofn', 'incoherent', ...flags)).sets[0]).toHaveLength(1);
    }
  });

  it('blames a few records, and the schema if most break it', async () => {
    const records = (bad) => [
      'DisjointClasses(:Person :Org) ObjectPropertyDomain(:worksFor :Person)',
      ...times(40, (at) => `ObjectPropertyAssertion(:worksFor :p${at} :o${at})`),
      ...times(40, (at) => `ClassAssertion(:${at < bad ? 'Org' : 'Person'} :p${at})`),
    ];
    const first = async (bad) => {
      write('data.ofn', ontologyText(records(bad), 'data'));
      return (await diagnose('data.ofn', 'inconsistent', '--limit', '1')).sets[0];
    };
    expect(await first(2)).toHaveLength(2);
    expect(await first(30)).toHaveLength(1);
  });

  it('blames the class, and not its instances or what lies below it', async () => {
    const lines = ['SubClassOf(:A :B) SubClassOf(:A :C) DisjointClasses(:B :C) SubClassOf(:D :A)'];
    write('instance.ofn', ontologyText([...lines, 'ClassAssertion(:D :d)'], 'instance'));
    const { sets } = await diagnose('instance.ofn', 'inconsistent');
    expect((sets as string[][]).slice(-2).flat().sort()).toEqual(['D SubClassOf A', 'd Type D']);
  });

  it('is kept beside a rule and a property that is not simple', async () => {
    const beyond = [
      'TransitiveObjectProperty(:partOf) SubClassOf(:Kiln0 ObjectMaxCardinality(1 :partOf))',
      'DLSafeRule(Body(ClassAtom(:Kiln0 Variable(:x))) Head(ClassAtom(:Hot Variable(:x))))',
    ];
    write('beyond.ofn', ontologyText([...BOUNDS, ...USES, ...beyond], 'beyond'));
    const { sets, likeliestFirst } = await diagnose('beyond.ofn', 'incoherent');
    expect([sets[0], likeliestFirst]).toEqual([MISUSES, true]);
  });
});

describe('--since', () => {
  const PARENTS = ['SubClassOf(:A :B)', 'SubClassOf(:A :C)'];
  const version = (...lines) => ontologyText([...lines, 'DisjointClasses(:B :C)'], 'v');

  it.each([0, 1])('suspects what is new first, and the rest after (%i)', async (at) => {
    write('old.ofn', version(PARENTS[1 - at]));
    write('new.ofn', version(...PARENTS));
    const { sets, why } = await diagnose('new.ofn', 'incoherent', '--since', 'old.ofn');
    expect([sets[0], (sets as []).length]).toEqual([[`A SubClassOf ${'BC'[at]}`], 3]);
    expect(why[0]).toContain('it is new since old.ofn');
    const { stdout } = await talon('check', 'new.ofn', '--explain', '--since', 'old.ofn');
    expect(stdout).toMatch(new RegExp(`That axiom is:\n +A SubClassOf ${'BC'[at]} .*new\\)`));
  });

  it('takes a folder, and a path into an archive', async () => {
    fs.mkdirSync('before');
    write('before/new.ofn', version(PARENTS[0]));
    writeFile('before.zip', zipSync({ 'new.ofn': fs.readFileSync('before/new.ofn') }));
    for (const old of ['before', 'before.zip/new.ofn']) {
      const { sets } = await diagnose('new.ofn', 'incoherent', '--since', old);
      expect(sets[0]).toEqual(['A SubClassOf C']);
    }
  });

  it('takes a git revision, and refuses what is neither that nor a file', async () => {
    fs.mkdirSync('repo');
    write('repo/v.ofn', version(PARENTS[0]));
    const who = ['-c', 'user.name=t', '-c', 'user.email=t@example.org'];
    for (const args of [['init'], ['add', '.'], [...who, 'commit', '-m', 'v']]) {
      execFileSync('git', args, { cwd: 'repo', stdio: 'ignore' });
    }
    write('repo/v.ofn', version(...PARENTS));
    const { sets } = await diagnose('repo/v.ofn', 'incoherent', '--since', 'HEAD');
    expect(sets[0]).toEqual(['A SubClassOf C']);
    const { status, stderr } = await talon('check', 'repo/v.ofn', '--since', 'nowhere');
    expect([status, stderr]).toEqual([2, expect.stringContaining('neither a file nor a revision')]);
  });
});

describe('root causes', () => {
  it('take a repeated misuse for one cause, with one repair', async () => {
    const { causes } = await json('check', 'kilns.ofn', '--explain');
    const [{ repeated, effect }, ...others] = causes as { repeated; effect }[];
    expect([texts(repeated.axioms), effect.cleared, others]).toEqual([MISUSES, 3, []]);
    expect(repeated.sentence).toBe(
      "These 3 axioms use 'uses' with a kind of Process, but its range is Continuant.",
    );
  });

  it("do not join two mistakes that only meet in a third party's file", async () => {
    const both = (name) => `SubClassOf(:${name} :Process) SubClassOf(:${name} :Continuant)`;
    write('two.ofn', ontologyText([`Import(<${UPPER}>)`, both('Grid'), both('Menu')], 'two'));
    const filesOf = async (...flags) =>
      ((await json('check', 'two.ofn', '--explain', ...flags)).causes as { effect }[]).map(
        ({ effect }) => effect.axiom.file,
      );
    expect(await filesOf()).toEqual(['two.ofn', 'two.ofn']);
    expect(await filesOf('--edit-file', 'upper.ofn')).toHaveLength(1);
  });
});

describe('automatic repair', () => {
  it.each(['remove', 'gentle', 'weaken'])('by %s starts from the likeliest', async (strategy) => {
    const args = ['one-file.ofn', 'incoherent', '--strategy', strategy, '-o', 'out.ofn'];
    expect(texts((await json('repair', ...args)).removed)).toEqual(MISUSES);
  });
});

describe('repair --in-place', () => {
  const fault = (name) => `# Keep me\nSubClassOf(:${name} owl:Nothing)`;
  const FILES = ['all.ofn', 'first.ofn', 'second.ofn', 'upper.ofn'];
  const lay = () => {
    const imports = [`${EX}first`, `${EX}second`, UPPER].map((iri) => `Import(<${iri}>)`);
    write('all.ofn', ontologyText(imports, 'all'));
    write('first.ofn', ontologyText([fault('A')], 'first'));
    write('second.ofn', ontologyText([fault('B')], 'second'));
    return FILES.map(read);
  };

  it('patches the modules that state the axioms, and no other', async () => {
    const before = lay();
    const { status, written } = await json('repair', 'all.ofn', 'incoherent', '--in-place');
    expect([status, written]).toEqual([0, ['first.ofn', 'second.ofn']]);
    expect(FILES.map((file, at) => read(file) === before[at])).toEqual([true, false, false, true]);
    expect(read('first.ofn')).toContain('# Keep me');
    expect((await talon('check', 'all.ofn')).status).toBe(0);
  });

  it("writes a third party's file only when asked to", async () => {
    const before = lay();
    const args = ['repair', 'all.ofn', 'Process SubClassOf Occurrent', '--in-place'];
    expect(await talon(...args)).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('--edit-file'),
    });
    expect(FILES.map(read)).toEqual(before);
    expect((await json(...args, '--edit-file', 'upper.ofn')).written).toEqual(['upper.ofn']);
    write('upper.ofn', before[3]);
  });

  it('leaves every file as it was if one cannot be replaced', async () => {
    const before = lay();
    const { renameSync } = fs;
    fs.renameSync = (from, to) =>
      renameSync(from, String(to).endsWith('second.ofn') ? 'no/such/folder' : to);
    const { status } = await talon('repair', 'all.ofn', 'incoherent', '--in-place').finally(
      () => (fs.renameSync = renameSync),
    );
    expect([status, FILES.map(read)]).toEqual([2, before]);
    expect(fs.readdirSync('.').filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it('is instead of -o', async () => {
    lay();
    for (const flags of [
      [],
      ['--in-place', '-o', 'x.ofn'],
      ['-o', 'x.ofn', '--edit-file', 'first.ofn'],
    ]) {
      expect((await talon('repair', 'all.ofn', 'incoherent', ...flags)).status).toBe(2);
    }
  });
});
