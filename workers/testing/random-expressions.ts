import type {
  ClassExpression,
  DataProperty,
  Entity,
  NamedClass,
  NamedIndividual,
  ObjectProperty,
  ObjectPropertyExpression,
} from '../owl/model';
import type { Terms } from '../owl/terms';
import type { Option, Random } from './random';
import { RandomData } from './random-data';

/** Each includes the one before it, except that ALC and SHI lack EL's chains and reflexivity. */
export const LOGICS = ['EL', 'ALC', 'SHI', 'SROIQ', 'SROIQ(D)'] as const;
export type Logic = (typeof LOGICS)[number];

export const RANDOM_NAMESPACE = 'http://example.org/random#';

export interface SignatureSizes {
  readonly classCount: number;
  readonly roleCount: number;
  readonly individualCount: number;
}

type Role = ObjectPropertyExpression;

/** Draws class and property expressions over one small signature. */
export class RandomExpressions {
  readonly classes: readonly NamedClass[];
  readonly individuals: readonly NamedIndividual[];
  readonly dataProperties: readonly DataProperty[];
  /** Nothing composite is ever included in these, so they may be counted. */
  readonly simpleRoles: readonly ObjectProperty[];
  /** Each may include only simple roles, earlier ones of these, and itself. */
  readonly complexRoles: readonly ObjectProperty[];
  readonly data: RandomData;

  constructor(
    readonly terms: Terms,
    readonly random: Random,
    readonly logic: Logic,
    sizes: SignatureSizes,
    /** The weight of data restrictions among expressions, where the others add up to about 100. */
    private readonly dataWeight: number,
  ) {
    const names = <Kind extends Entity['kind']>(kind: Kind, prefix: string, count: number) =>
      Array.from({ length: count }, (_, at) => terms.name(kind, RANDOM_NAMESPACE + prefix + at));
    const complexCount = random.between(sizes.roleCount > 2 ? 1 : 0, (sizes.roleCount + 1) >> 1);
    const simpleCount = Math.max(1, sizes.roleCount - complexCount);
    this.classes = names('Class', 'C', sizes.classCount);
    this.individuals = names('NamedIndividual', 'a', sizes.individualCount);
    this.dataProperties = names('DataProperty', 'd', this.from('SROIQ(D)') * random.between(1, 3));
    this.simpleRoles = names('ObjectProperty', 'r', simpleCount);
    this.complexRoles = names('ObjectProperty', 't', sizes.roleCount - simpleCount);
    this.data = new RandomData(terms, random);
  }

  /** A factor for weights: 1 if our logic is the given one or a later one, and otherwise 0. */
  from(logic: Logic): number {
    return Number(LOGICS.indexOf(this.logic) >= LOGICS.indexOf(logic));
  }

  /** A factor for weights: 0 if there are no individuals. */
  get withIndividuals(): number {
    return Number(this.individuals.length > 0);
  }

  namedClass(): NamedClass {
    return this.random.pick(this.classes);
  }

  individual(): NamedIndividual {
    return this.random.pick(this.individuals);
  }

  dataProperty(): DataProperty {
    if (this.random.chance(1)) return this.terms.bottomDataProperty;
    return this.random.pick(this.dataProperties);
  }

  roleAmong(properties: readonly ObjectProperty[]): Role {
    const property = this.random.pick(properties);
    return this.from('SHI') && this.random.chance(35) ? this.terms.inverse(property) : property;
  }

  simpleRole(): Role {
    return this.roleAmong(this.simpleRoles);
  }

  role(): Role {
    const { terms, random } = this;
    return random.choose<Role>([
      [200, () => this.roleAmong([...this.simpleRoles, ...this.complexRoles])],
      [2 * this.from('SROIQ'), () => terms.topObjectProperty],
      [this.from('SROIQ'), () => terms.bottomObjectProperty],
    ]);
  }

  /** Up to `count` different expressions, and at least two. */
  distinct(count: number, depth: number, among = this.classes): ClassExpression[] {
    const found = new Set(Array.from({ length: count }, () => this.expression(depth, among)));
    while (found.size < 2) found.add(this.expression(depth + 1, among));
    return [...found];
  }

  expression(depth: number, among = this.classes): ClassExpression {
    return depth <= 0 || this.random.chance(25) ? this.atom(among) : this.compound(depth, among);
  }

  compound(depth: number, among = this.classes): ClassExpression {
    const { terms, random } = this;
    const inner = () => this.expression(depth - 1, among);
    const operands = () => this.distinct(random.chance(80) ? 2 : 3, depth - 1, among);
    const [boolean, counting] = [this.from('ALC'), this.from('SROIQ')];
    const counted = (kind: `Object${'Min' | 'Max' | 'Exact'}Cardinality`, counts: number[]) => {
      const filler = random.chance(45) ? terms.thing : inner();
      return terms.make(kind, [random.pick(counts), this.simpleRole(), filler]);
    };
    const hasValue = () => terms.make('ObjectHasValue', [this.role(), this.individual()]);
    return random.choose<ClassExpression>([
      [14, () => terms.make('ObjectIntersectionOf', operands())],
      [22, () => terms.make('ObjectSomeValuesFrom', [this.role(), inner()])],
      [10 * boolean, () => terms.make('ObjectUnionOf', operands())],
      [5 * boolean, () => terms.make('ObjectComplementOf', [inner()])],
      [15 * boolean, () => terms.make('ObjectAllValuesFrom', [this.role(), inner()])],
      [9 * counting, () => counted('ObjectMinCardinality', [0, 1, 2, 2, 2, 2, 3, 3])],
      [12 * counting, () => counted('ObjectMaxCardinality', [0, 1, 1, 1, 1, 2, 2, 3])],
      [4 * counting, () => counted('ObjectExactCardinality', [0, 1, 1, 2, 2, 3])],
      [3 * counting, () => terms.make('ObjectHasSelf', [this.simpleRole()])],
      [7 * counting * this.withIndividuals, hasValue],
      [this.dataWeight * this.from('SROIQ(D)'), () => random.choose(this.dataRestrictions())],
    ]);
  }

  private atom(among: readonly NamedClass[]): ClassExpression {
    const { terms, random } = this;
    const named = () => (among.length > 0 ? random.pick(among) : terms.thing);
    const someIndividuals = () => random.several(this.individuals, random.pick([1, 1, 1, 2, 2, 3]));
    const nominals = this.from('SROIQ') * this.withIndividuals;
    return random.choose<ClassExpression>([
      [70, named],
      [4, () => terms.thing],
      [1, () => terms.nothing],
      [14 * this.from('ALC'), () => terms.make('ObjectComplementOf', [named()])],
      [14 * nominals, () => terms.make('ObjectOneOf', someIndividuals())],
    ]);
  }

  private dataRestrictions(): Option<ClassExpression>[] {
    const { terms, random, data } = this;
    const property = this.dataProperty();
    const counted = (kind: `Data${'Min' | 'Max' | 'Exact'}Cardinality`) => {
      const range = random.chance(50) ? terms.anyLiteral : data.range();
      return terms.make(kind, [random.pick([0, 1, 1, 2, 2, 3]), property, range]);
    };
    return [
      [5, () => terms.make('DataSomeValuesFrom', [property, data.range()])],
      [4, () => terms.make('DataAllValuesFrom', [property, data.range()])],
      [3, () => terms.make('DataHasValue', [property, data.literal()])],
      [3, () => counted('DataMinCardinality')],
      [2, () => counted('DataMaxCardinality')],
      [1, () => counted('DataExactCardinality')],
    ];
  }
}
