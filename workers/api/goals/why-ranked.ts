/** Puts the signs behind a repair's rank into one line. */
import type { Axiom } from '../../owl/model';
import { formOf, patternOf } from '../../repair/likelihood/patterns';
import type { Signs, Suspicion } from '../../repair/likelihood/suspicion';
import { MAX_USES } from '../../repair/likelihood/uses';
import { addTo } from '../../runtime/grouping';
import type { Views } from '../../views/views';
import { counted, grouped } from '../../views/wording';

export function whyRanked(removed: readonly Axiom[], suspicion: Suspicion, views: Views): string {
  const signs = removed.map((axiom) => suspicion.signsOf(axiom));
  /** "it is", "all are" or "2 are"; undefined if none passes. */
  const share = (test: (each: Signs) => boolean, one: string, several: string) => {
    const count = signs.filter(test).length;
    if (count === 0) return undefined;
    if (count < signs.length) return `${grouped(count)} ${count === 1 ? one : several}`;
    return count === 1 ? `it ${one}` : `${count === 2 ? 'both' : 'all'} ${several}`;
  };
  const weighed = removed.filter((_, at) => signs[at].probability === undefined);
  const mistakes = mistakesIn(weighed, suspicion, views);
  const { baseline } = views.provenance;
  const since = baseline ? `new since ${baseline.name}` : 'newly edited';
  const upstream = "a third party's, to report upstream";
  const clauses = [
    share((each) => each.isThirdParty, `is ${upstream}`, `are ${upstream}`),
    share(
      (each) => each.probability !== undefined,
      'is stated to be uncertain',
      'are stated to be uncertain',
    ),
    mistakes && (weighed.length < removed.length ? `besides, ${mistakes}` : mistakes),
    share((each) => each.isRecent, `is ${since}`, `are ${since}`),
    weighed.length > 0 && usesOf(weighed.map((axiom) => suspicion.signsOf(axiom))),
    share((each) => each.isSymptom, 'only passes a fault on', 'only pass a fault on'),
    share((each) => each.namesAgree, 'is borne out by its names', 'are borne out by their names'),
  ];
  const line = clauses.filter(Boolean).join('; ');
  return `${line[0].toUpperCase()}${line.slice(1)}.`;
}

/** What axioms of one pattern have in common, as in "these axioms …". */
export function habitOf(axiom: Axiom, views: Views): string {
  const names = (patternOf(axiom) ?? [])
    .map((entity) => `'${views.names.label(entity)}'`)
    .join(' and ');
  if (names === '') return 'state the same characteristic';
  if (formOf(axiom) === 'bound') return `bound ${names}`;
  if (formOf(axiom) === 'parent') return `put something under ${names}`;
  const isType = axiom.kind === 'ClassAssertion' && axiom.args[0].kind === 'Class';
  return isType ? `give the type ${names}` : `use ${names}`;
}

function mistakesIn(removed: readonly Axiom[], suspicion: Suspicion, views: Views) {
  const byPattern = new Map<string, Axiom[]>();
  for (const axiom of removed) addTo(byPattern, suspicion.signsOf(axiom).pattern, axiom);
  const [largest] = [...byPattern.values()].sort((a, b) => b.length - a.length);
  if (removed.length === 0) return undefined;
  if (removed.length === 1) return `one mistake, in ${FORMS[formOf(removed[0])]}`;
  const repeat = `${grouped(largest.length)} axioms ${habitOf(largest[0], views)}`;
  if (byPattern.size === 1) return `one mistake, repeated: ${repeat}`;
  return `${grouped(byPattern.size)} separate mistakes${largest.length > 1 ? ` (${repeat})` : ''}`;
}

const FORMS: Record<ReturnType<typeof formOf>, string> = {
  fact: 'a fact about an individual',
  restriction: 'a restriction',
  definition: 'a definition',
  parent: 'the hierarchy',
  disjointness: 'a disjointness',
  bound: 'a domain or range',
  characteristic: 'what is said of a property',
};

function usesOf(signs: readonly Signs[]): string {
  const most = signs.reduce((first, second) =>
    second.soundUses > first.soundUses ? second : first,
  );
  const them = signs.length === 1 ? 'it' : 'them';
  if (most.soundUses === 0) return `no sound axiom rests on ${them}`;
  const amount = `${most.uses >= MAX_USES ? 'at least ' : ''}${counted(most.soundUses, 'sound axiom')}`;
  return `${amount} rest${most.soundUses === 1 ? 's' : ''} on ${signs.length === 1 ? 'it' : 'one of them'}`;
}
