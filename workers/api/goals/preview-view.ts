import type { Range } from '../../data/common';
import type { PreviewView } from '../../data/goals';
import type { Entity } from '../../owl/model';
import type { ClassPair } from '../../owl/told';
import { disjointnessOf, type Preview } from '../../repair/preview';
import { pageOf } from '../../views/paging';
import type { RevisionCore } from '../../views/views';

const FIRST_LISTED: Range = { offset: 0, count: 200 };

export function previewView(
  preview: Preview,
  properties: readonly Entity[],
  { reasoning, views }: RevisionCore,
): PreviewView {
  const { terms } = views;
  const names = (list: readonly Entity[], unsatisfiable: boolean) =>
    pageOf(views.sortedByLabel(list), FIRST_LISTED, (each) => ({
      ...views.entity(each),
      unsatisfiable,
    }));
  const subsumptions = (pairs: readonly ClassPair[]) =>
    pageOf(pairs, FIRST_LISTED, ([sub, sup]) => views.axiom(terms.make('SubClassOf', [sub, sup])));
  const [before, after] = preview.consistent.map((each) => reasoning.consistencyGiven(each));
  return {
    consistent: { before, after },
    fixed: names(preview.satisfiable, false),
    unproved: (reasoning.gaps.length > 0 ? preview.satisfiable : preview.unproved).length,
    broken: names(preview.unsatisfiable, true),
    remaining: names(preview.remaining, true),
    remainingProperties: names(properties, true),
    gainedSubsumptions: subsumptions(preview.gained),
    lostSubsumptions: subsumptions(preview.lost),
    withdrawn: subsumptions(preview.withdrawn),
    lostDisjointness: pageOf(preview.lostDisjointness, FIRST_LISTED, (pair) =>
      views.axiom(disjointnessOf(terms, pair)),
    ),
    isCutShort: preview.isCutShort,
    affected: preview.affected,
    reasons: views.reservations(preview.doubts),
  };
}
