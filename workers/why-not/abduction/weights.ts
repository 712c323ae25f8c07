/**
 * What each sign adds to the cost of a missing axiom; a negative weight makes it likelier. Set by
 * judgement, then fitted by softmax regression to 450 axioms deleted from public ontologies, with
 * other seeds than the benchmark's. Signs that those cases lack keep their first weights.
 */
export const WEIGHTS = {
  // Every axiom, and the route to it.
  axiom: 7.1,
  steps: 1.4,
  choices: 0.2,
  isAboveGoal: 3.6,
  subclasses: 0.4,

  // A class or individual below a class: what the lower one is like.
  distance: 0.5,
  isOrphan: -2.1,
  isBareRoot: -0.5,
  isLargeRoot: -0.7,
  isDefined: 1,
  makesCycle: 5.2,

  // Their names and texts.
  isForeign: 0.6,
  isForeignTwin: -3.4,
  namesAllOfParent: -0.2,
  namedByParent: 0.7,
  sharedWords: -0.5,
  rareWords: -1.4,
  describedAsParent: -1.5,
  mentionsParent: -1.1,

  // The parent, and the subclasses that it has already.
  parentIsDefined: 2.5,
  parentIsRoot: -0.2,
  keptAncestors: -0.3,
  newAncestors: 0.2,
  sharesRestrictions: -1.1,
  siblings: -0.7,
  hasNoSiblings: 0.9,
  namedLikeSiblings: -3.3,
  endsLikeSiblings: -0.4,
  builtLikeSiblings: -4.4,
  disjointFromSiblings: -3.6,
  branchesLikeSiblings: -1.3,
  isLeafLikeSiblings: -0.6,

  // A class below a restriction or a complement; a complex left side.
  restriction: 0.5,
  restrictionDistance: 1.5,
  restrictionOnOrphan: -2.5,
  restrictionIsInverse: 4.3,
  restrictionIsUsual: -1.6,
  restrictionIsNamed: -1,
  restrictionSharesWords: -1.1,
  restrictionLikeOthers: -1.6,
  roleIsUsual: -3.1,
  closure: -4.4,
  disjointness: 0.1,
  disjointSiblings: -2.9,
  general: 3,

  // A sufficient condition.
  definition: 2.6,
  definesBareClass: -2.3,
  definitionIsStated: -3.5,
  definitionNamesClass: -2.1,
  definitionIsNamed: -1.1,
  genusIsUsual: -0.4,

  // Property axioms.
  domain: 3.6,
  domainIsFirst: -2.2,
  domainNamesClass: -1.8,
  domainIsUsual: -2.6,
  subrole: 0.4,
  subroleIsOrphan: -1.6,
  subroleNamesRole: -2,
  transitivity: -3,
  functionality: 0,
  chain: 0,
};

/** The signs that a missing axiom shows, each with its strength. */
export type Signs = { [Sign in keyof typeof WEIGHTS]?: number | boolean };
