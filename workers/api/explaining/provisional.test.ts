import { afterEach, expect, test, vi } from 'vitest';
import { TableauOracle } from '../../explain/tableau-oracle';
import { Reasoner } from '../../reasoner/reasoner';
import { finish } from '../../runtime/task';
import { JobRun } from '../jobs/run';
import { openAxioms } from '../test-support';

afterEach(() => vi.restoreAllMocks());

test('the provisional set always entails the query, shrinks, and gives way to a justification', async () => {
  const debuggee = openAxioms(
    'SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)',
    'SubClassOf(:B :E) SubClassOf(:C :E) SubClassOf(:E :D)',
  );
  // An oracle that does not tell which axioms it used, so that they go one by one.
  // oxlint-disable-next-line unbound-method
  const { coreOf } = TableauOracle.prototype;
  vi.spyOn(TableauOracle.prototype, 'coreOf').mockImplementation(function* (groups) {
    const { onCore } = this;
    this.onCore = undefined;
    const core = (yield* coreOf.call(this, groups)) && [...groups];
    this.onCore = onCore;
    if (core) onCore(core);
    return core;
  });
  const { questions, views } = debuggee.revision;
  const query = questions.parse('A SubClassOf D').value;
  const job = new JobRun(debuggee, 'sets', {
    of: 'justifications',
    unwanted: [query],
    trusted: [],
  });
  const shown = new Set();
  for (const pause of job.advance(1)) {
    await pause;
    const { entailed, provisional } = job.value();
    if (!provisional) continue;
    expect([entailed, job.found]).toEqual([true, 0]);
    shown.add(provisional);
  }
  const sizes = [...shown].map(({ length }) => length);
  expect(sizes.length).toBeGreaterThan(1);
  expect(sizes).toEqual([...new Set(sizes)].sort((first, second) => second - first));
  for (const steps of shown) {
    const axioms = steps.map(({ axiom }) => views.terms.byId(axiom.id));
    const reasoner = new Reasoner(views.terms, axioms);
    expect(finish(reasoner.entails(views.terms.byId(query))).holds).toBe(true);
  }
  expect([job.found, job.value().provisional]).toEqual([1, undefined]);
});

test.each([
  ['A SubClassOf C', true],
  ['C SubClassOf A', null],
])('while %s is slow to pose, it is known to hold only if it does', (text, entailed) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const debuggee = openAxioms('SubClassOf(:A :B) SubClassOf(:B :C)');
  const { questions } = debuggee.revision;
  questions.pose = function* () {
    for (;;) yield;
  };
  const unwanted = [questions.parse(text).value];
  const job = new JobRun(debuggee, 'sets', { of: 'justifications', unwanted, trusted: [] });
  const work = job.advance(1);
  for (let pause = 0; pause < 1000; pause++) work.next();
  expect(job.value()).toMatchObject({ entailed, complete: false });
});
