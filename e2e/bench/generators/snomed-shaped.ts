import { Random } from '../../../workers/testing/random';
import { documentOf, type Generated } from './document';
import { Hierarchy, type Concept } from './hierarchy';

/** Each top-level hierarchy's share of the classes, in per cent. */
const VALUES = { body: 11, morphology: 2, organism: 10, substance: 8, action: 1, qualifier: 10 };
const DESCRIBED = { finding: 34, procedure: 17, product: 7 };

type ValueTag = keyof typeof VALUES;
type DescribedTag = keyof typeof DESCRIBED;
type Attribute = readonly [role: string, range: ValueTag | DescribedTag];

/** What a role group may hold. It always has the first attribute. */
const ATTRIBUTES: Record<DescribedTag, readonly Attribute[]> = {
  finding: [
    ['findingSite', 'body'],
    ['morphology', 'morphology'],
    ['causativeAgent', 'organism'],
    ['causativeAgent', 'substance'],
    ['occurrence', 'qualifier'],
  ],
  procedure: [
    ['procedureSite', 'body'],
    ['method', 'action'],
    ['directSubstance', 'substance'],
    ['focus', 'finding'],
  ],
  product: [
    ['activeIngredient', 'substance'],
    ['doseForm', 'qualifier'],
  ],
};

const SUBROLES: Readonly<Record<string, string>> = {
  procedureSite: 'directSite',
  activeIngredient: 'preciseIngredient',
  morphology: 'directMorphology',
};

const CHAINS = [
  ['partOf', 'partOf'],
  ['findingSite', 'partOf'],
  ['procedureSite', 'partOf'],
  ['activeIngredient', 'modificationOf'],
  ['causativeAgent', 'modificationOf'],
];

/** Primitive concepts that point at an earlier one of their own hierarchy, and how many do. */
const LINKS: Partial<Record<ValueTag, readonly [role: string, percent: number]>> = {
  body: ['partOf', 30],
  substance: ['modificationOf', 10],
};

/** Of the described concepts. It makes a third of all classes fully defined. */
const DEFINED_PERCENT = 57;
const SECOND_PARENT_PERCENT = 60;
const MAX_GROUPS = 3;
const QUERY_COUNT = 20;

type Group = readonly { readonly role: string; readonly value: Concept }[];

/** As SNOMED CT is authored: the nearest primitive supertype, and every role group restated. */
interface Description {
  readonly genus: Concept;
  readonly groups: readonly Group[];
}

/**
 * An EL ontology with the proportions of SNOMED CT. Each described concept refines an earlier one
 * without naming it, so that most of the hierarchy is inferred, and some of it is known.
 */
export function snomedShaped(classCount: number, seed = 1): Generated {
  return new Terminology(classCount, new Random(seed)).generate();
}

class Terminology {
  private readonly axioms: string[] = [];
  private readonly inferred: string[] = [];
  private readonly hierarchies = new Map<string, Hierarchy>();
  private readonly usedGroups = new Set<string>();

  constructor(
    private readonly classCount: number,
    private readonly random: Random,
  ) {}

  generate(): Generated {
    this.addRoles();
    for (const tag of Object.keys(VALUES) as ValueTag[]) this.addValues(tag);
    for (const tag of Object.keys(DESCRIBED) as DescribedTag[]) this.addDescribed(tag);
    for (const { concepts } of this.hierarchies.values()) {
      for (const { name, label } of concepts) {
        this.axioms.push(`Declaration(Class(${name}))`);
        this.axioms.push(`AnnotationAssertion(rdfs:label ${name} "${label}"@en)`);
      }
    }
    const queries = this.random.several(this.inferred, QUERY_COUNT);
    return { text: documentOf('snomed-shaped', this.axioms), queries };
  }

  private addRoles(): void {
    const attributes = Object.values(ATTRIBUTES).flatMap((list) => list.map(([role]) => role));
    const roles = new Set(['group', ...attributes, ...Object.values(SUBROLES), ...CHAINS.flat()]);
    for (const role of roles) this.axioms.push(`Declaration(ObjectProperty(:${role}))`);
    for (const [role, subrole] of Object.entries(SUBROLES)) {
      this.axioms.push(`SubObjectPropertyOf(:${subrole} :${role})`);
    }
    for (const [role, next] of CHAINS) {
      this.axioms.push(`SubObjectPropertyOf(ObjectPropertyChain(:${role} :${next}) :${role})`);
    }
  }

  private addValues(tag: ValueTag): void {
    const [role, percent] = LINKS[tag] ?? ['', 0];
    const hierarchy = this.newHierarchy(tag);
    while (hierarchy.concepts.length < (this.classCount * VALUES[tag]) / 100) {
      const concept = hierarchy.add(hierarchy.pickParent());
      const conjuncts = [concept.parent!.name, ...this.secondParent(hierarchy, concept)];
      const whole = this.random.chance(percent) && hierarchy.pickSecondParent(concept);
      if (whole) conjuncts.push(some(role, whole.name));
      this.axioms.push(`SubClassOf(${concept.name} ${and(conjuncts)})`);
    }
  }

  private addDescribed(tag: DescribedTag): void {
    const hierarchy = this.newHierarchy(tag);
    const descriptions = new Map<Concept, Description>();
    descriptions.set(hierarchy.root, { genus: hierarchy.root, groups: [] });
    while (hierarchy.concepts.length < (this.classCount * DESCRIBED[tag]) / 100) {
      const parent = hierarchy.pickParent();
      const { genus, groups: inherited } = descriptions.get(parent)!;
      const groups = this.refined(inherited, tag);
      if (!this.isNew(groups)) continue;
      const concept = hierarchy.add(parent);
      const conjuncts = [genus.name, ...groups.map(groupText)];
      const isDefined = this.random.chance(DEFINED_PERCENT);
      if (!isDefined) conjuncts.push(...this.secondParent(hierarchy, concept));
      const kind = isDefined ? 'EquivalentClasses' : 'SubClassOf';
      this.axioms.push(`${kind}(${concept.name} ${and(conjuncts)})`);
      descriptions.set(concept, { genus: isDefined ? genus : concept, groups });
      if (parent !== genus) this.inferred.push(`SubClassOf(${concept.name} ${parent.name})`);
    }
  }

  /** Groups that entail the given ones. */
  private refined(groups: readonly Group[], tag: DescribedTag): readonly Group[] {
    const wantsGroup = groups.length < MAX_GROUPS && this.random.chance(10);
    if (groups.length === 0 || wantsGroup) {
      const [first, ...others] = ATTRIBUTES[tag];
      return [...groups, [this.generalValue(first), this.generalValue(this.random.pick(others))]];
    }
    const at = this.random.below(groups.length);
    return groups.with(at, this.refinedGroup(groups[at], tag));
  }

  private refinedGroup(group: Group, tag: DescribedTag): Group {
    const attribute = this.random.pick(ATTRIBUTES[tag]);
    const isStated = group.some(({ role }) =>
      [attribute[0], SUBROLES[attribute[0]]].includes(role),
    );
    if (!isStated && this.random.chance(50)) return [...group, this.generalValue(attribute)];
    const at = this.random.below(group.length);
    const { role, value } = group[at];
    const narrower = this.random.chance(10) ? (SUBROLES[role] ?? role) : role;
    return group.with(at, { role: narrower, value: this.descend(value, 1) });
  }

  private generalValue([role, range]: Attribute): Group[number] {
    const { root } = this.hierarchies.get(range)!;
    return { role, value: this.descend(root, this.random.between(1, 3)) };
  }

  /** Prefers the elder of two children, which tends to have descendants of its own. */
  private descend(concept: Concept, steps: number): Concept {
    const { length } = concept.children;
    if (steps === 0 || length === 0) return concept;
    const at = Math.min(this.random.below(length), this.random.below(length));
    return this.descend(concept.children[at], steps - 1);
  }

  private secondParent(hierarchy: Hierarchy, concept: Concept): string[] {
    const second = this.random.chance(SECOND_PARENT_PERCENT) && hierarchy.pickSecondParent(concept);
    return second ? [second.name] : [];
  }

  /** Concepts with the same groups would often be equivalent, which SNOMED CT forbids. */
  private isNew(groups: readonly Group[]): boolean {
    const key = groups.map(groupText).sort().join();
    if (this.usedGroups.has(key)) return false;
    this.usedGroups.add(key);
    return true;
  }

  private newHierarchy(tag: string): Hierarchy {
    const hierarchy = new Hierarchy(tag, this.random);
    this.hierarchies.set(tag, hierarchy);
    return hierarchy;
  }
}

function groupText(group: Group): string {
  return some('group', and(group.map(({ role, value }) => some(role, value.name))));
}

function some(role: string, filler: string): string {
  return `ObjectSomeValuesFrom(:${role} ${filler})`;
}

function and(conjuncts: readonly string[]): string {
  const distinct = [...new Set(conjuncts)];
  return distinct.length === 1 ? distinct[0] : `ObjectIntersectionOf(${distinct.join(' ')})`;
}
