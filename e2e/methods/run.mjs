// Usage: node e2e/methods/run.mjs EXAMPLES
// Holds every method to the known justifications and diagnoses of the papers' examples.
// It uses the built library, so that one process does for all.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { open } from '../../dist/library/talon-owl.js';

/** How many of the cases lie beyond each method's logic. */
const MOST_DECLINED = {
  auto: 0,
  resolution: 19,
  marco: 0,
  satpin: 19,
  'hitting-set-tree': 0,
  earley: 38,
  'labelled-completion': 19,
  atms: 16,
  'labelled-tableau': 2,
  'labelled-tableau-rts': 2,
  automata: 2,
};

const family = (sets) => sets.map((set) => set.toSorted().join(' ')).toSorted();

/** An example is NAME.ofn, with one labelled axiom a line, and its answers in NAME.json. */
async function casesIn(folder) {
  const cases = [];
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    const name = path.basename(file, '.json');
    const text = fs.readFileSync(path.join(folder, `${name}.ofn`), 'utf8');
    const axiomLabelled = (label) =>
      text
        .split('\n')
        .find((line) => line.includes(`rdfs:label "${label}"`))
        .replaceAll(/Annotation\([^()]*\) /g, '');
    const ontology = await open(text);
    for (const known of JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8')).cases) {
      cases.push({ name, ontology, known, keep: (known.static ?? []).map(axiomLabelled) });
    }
  }
  return cases;
}

async function verdictOn(method, { ontology, known, keep }) {
  for (const kind of ['justifications', 'diagnoses']) {
    const enumeration = ontology[kind](known.query, { method, keep });
    const sets = [];
    for await (const axioms of enumeration) sets.push(axioms.map(({ label }) => label));
    const { entailed, complete, reasons } = enumeration;
    if (reasons[0]?.message.startsWith(`${method} needs`)) return 'declined';
    const found = [entailed, complete, family(sets)];
    if (!isDeepStrictEqual(found, [known.entailed, true, family(known[kind])])) return 'wrong';
  }
  return 'right';
}

const cases = await casesIn(process.argv[2]);
for (const [method, mostDeclined] of Object.entries(MOST_DECLINED)) {
  const names = { right: [], declined: [], wrong: [] };
  for (const each of cases) names[await verdictOn(method, each)].push(each.name);
  const { right, declined, wrong } = names;
  console.log(
    `${method}: ${right.length} right, ${declined.length} declined, ${wrong.length} wrong`,
  );
  if (right.length > 0 && wrong.length === 0 && declined.length <= mostDeclined) continue;
  console.log({ wrong, declined });
  process.exitCode = 1;
}
