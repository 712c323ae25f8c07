import path from 'node:path';
import { expect, test } from '@playwright/test';
import type * as Library from '../workers/hosts/library/talon-owl';

const BUILT = path.join(import.meta.dirname, '../dist/library');

test('the library runs in a page', async ({ page, baseURL }) => {
  await page.route('**/library/*', (route) =>
    route.fulfill({ path: path.join(BUILT, path.basename(route.request().url())) }),
  );
  await page.goto('./');
  const found = await page.evaluate(async (url) => {
    const { open }: typeof Library = await import(url);
    const ontology = await open(`@prefix : <http://example.org/> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      :A rdfs:subClassOf :B . :B rdfs:subClassOf :C .`);
    const texts: string[] = [];
    for await (const axioms of ontology.justifications('A SubClassOf C')) {
      for (const { text } of axioms) texts.push(text);
    }
    return texts;
  }, `${baseURL}library/talon-owl.js`);
  expect(found).toEqual(['A SubClassOf B', 'B SubClassOf C']);
});
