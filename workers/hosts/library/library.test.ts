import { describe, expect, it } from 'vitest';
import { diamondChain, ontologyText, slowToMinimise } from '../../api/test-support';
import { InputError, open } from './library';

async function textsOf(enumeration) {
  const sets = [];
  for await (const axioms of enumeration) sets.push(axioms.map(({ text }) => text).sort());
  return sets;
}

describe('enumerations', () => {
  it('keep the verdict and its proof after an abort', async () => {
    const ontology = await open(ontologyText(slowToMinimise()));
    const stop = new AbortController();
    const enumeration = ontology.justifications('Loft SubClassOf Nothing', { signal: stop.signal });
    const watch = setInterval(() => enumeration.provisional && stop.abort(new Error('enough')));
    await expect(textsOf(enumeration)).rejects.toThrow('enough');
    clearInterval(watch);
    expect(enumeration).toMatchObject({ entailed: true, provisional: { length: 2 } });
  });

  it('say whether the limit cut them short', async () => {
    const ontology = await open(ontologyText(diamondChain(2)));
    for (const [limit, found, complete] of [
      [3, 3, false],
      [0, 4, true],
    ]) {
      const enumeration = ontology.justifications('A0 SubClassOf A2', { limit });
      expect(await textsOf(enumeration)).toHaveLength(found);
      expect(enumeration).toMatchObject({ entailed: true, complete, reasons: [] });
    }
  });

  it('are empty and complete for what does not follow', async () => {
    const enumeration = (await open(ontologyText(diamondChain(1)))).diagnoses('A1 SubClassOf A0');
    expect(await textsOf(enumeration)).toEqual([]);
    expect(enumeration).toMatchObject({ entailed: false, complete: true });
  });

  it('use the method that is asked for, and no other', async () => {
    const ontology = await open(
      ontologyText(['SubClassOf(:A ObjectUnionOf(:B :C))', 'SubClassOf(:C :B)']),
    );
    const query = 'A SubClassOf B';
    expect(await textsOf(ontology.diagnoses(query, { method: 'marco' }))).toHaveLength(2);
    const declined = ontology.justifications(query, { method: 'satpin' });
    expect(await textsOf(declined)).toEqual([]);
    expect(declined).toMatchObject({ entailed: null, complete: false });
    expect(declined.reasons[0].message).toMatch(/^satpin needs .* ObjectUnionOf$/);
    expect(() => ontology.justifications(query, { method: 'guess' })).toThrow(/auto, resolution/);
  });

  it('let a timer abort them', async () => {
    const ontology = await open(ontologyText(diamondChain(30)));
    const signal = AbortSignal.timeout(20);
    const endless = textsOf(ontology.justifications('A0 SubClassOf A30', { signal }));
    await expect(endless).rejects.toMatchObject({ name: 'TimeoutError' });
    expect((await ontology.entails('A0 SubClassOf A30')).entailed).toBe(true);
  });

  it('are about the ontology as it was when they were asked for', async () => {
    const ontology = await open(ontologyText(['SubClassOf(:A :B)']));
    const enumeration = ontology.justifications('A SubClassOf B');
    await ontology.edit({ remove: ['A SubClassOf B'] });
    expect(await textsOf(enumeration)).toEqual([['A SubClassOf B']]);
    expect((await ontology.entails('A SubClassOf B')).entailed).toBe(false);
  });
});

it('finds imports among the files, and gives out no internals', async () => {
  const main = ontologyText(['Import(<http://example.org/base>)']);
  const files = { 'base.ofn': ontologyText(['SubClassOf(:A :B)'], 'base') };
  const ontology = await open(main, { files });
  const { value } = await ontology.justifications('A SubClassOf B')[Symbol.asyncIterator]().next();
  const functional = 'SubClassOf(<http://example.org/A> <http://example.org/B>)';
  expect(value).toEqual([
    { functional, text: 'A SubClassOf B', label: null, file: 'base.ofn', line: 3 },
  ]);
  expect({ ...ontology }).toEqual({ warnings: [] });
  expect((await open(main)).warnings[0].message).toContain('is missing');
});

it('takes text as it is, whatever encoding it names', async () => {
  const ontology = await open(`<?xml version="1.0" encoding="ISO-8859-1"?>
    <Ontology xmlns="http://www.w3.org/2002/07/owl#">
      <Declaration><Class IRI="http://example.org/Café"/></Declaration>
    </Ontology>`);
  expect((await ontology.classify()).parents.has('http://example.org/Café')).toBe(true);
});

it('locates bad input, and makes no part of a bad edit', async () => {
  const error = await open(ontologyText(['SubClassOf(:A)']), { name: 'a.ofn' }).catch((e) => e);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ file: 'a.ofn', line: 3 });

  const text = ontologyText(['SubClassOf(:A :B)']);
  const ontology = await open(text);
  await expect(ontology.entails('A SubClassOf Z')).rejects.toMatchObject({ line: 1, column: 14 });
  await expect(ontology.edit({ remove: ['A SubClassOf B', 'B SubClassOf A'] })).rejects.toThrow(
    'the ontology does not state B SubClassOf A',
  );
  expect(new TextDecoder().decode((await ontology.save())[0].bytes)).toBe(text);
});

it('suggests a correction that an edit applies', async () => {
  const ontology = await open(
    ontologyText([
      'EquivalentClasses(:Plot ObjectHasSelf(:p))',
      'SubClassOf(:Pot ObjectHasSelf(:p))',
    ]),
  );
  const fault = 'Pot SubClassOf Plot';
  const [{ removed, added }] = await ontology.corrections(fault, ['Plot EquivalentTo p Self']);
  expect(added.map(({ text }) => text)).toEqual(['Plot SubClassOf p Self']);
  await ontology.edit({ remove: removed, add: added });
  expect((await ontology.entails(fault)).entailed).toBe(false);
  await expect(ontology.corrections(fault, removed)).rejects.toThrow(/does not state/);
});
