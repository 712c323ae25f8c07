/** Seeded random ontologies within OWL 2 DL, over signatures so small that much follows. */
import type { Axiom } from '../owl/model';
import type { Terms } from '../owl/terms';
import { Random } from './random';
import { assertion, classAxiom, dataAxiom, roleAxiom } from './random-axioms';
import { RandomExpressions, type Logic, type SignatureSizes } from './random-expressions';
import {
  anonymousBranch,
  datatypeDefinitions,
  definitions,
  endlessPath,
  spyPoint,
} from './random-patterns';

export { LOGICS, type Logic } from './random-expressions';

/** For each style, the weights of class axioms, role axioms, assertions and data axioms. */
const MIXES = {
  dense: [12, 3, 4, 1],
  acyclic: [2, 3, 5, 1],
  cyclic: [3, 3, 4, 1],
  abox: [5, 3, 14, 1],
  roles: [7, 9, 5, 0],
  data: [9, 1, 5, 6],
  'spy-point': [10, 3, 3, 0],
  infinite: [10, 3, 3, 0],
} as const;

export type Style = keyof typeof MIXES;

/** What is left out is drawn from the seed. */
export interface RandomOptions extends Partial<SignatureSizes> {
  readonly logic: Logic;
  /** Met exactly, unless the signature is too small to give so many. */
  readonly axiomCount?: number;
  readonly style?: Style;
  /** How deeply class expressions nest. */
  readonly depth?: number;
}

function stylesFor(logic: Logic): Style[] {
  const styles: Style[] = ['dense', 'dense', 'acyclic', 'cyclic', 'abox', 'roles', 'infinite'];
  if (logic.startsWith('SROIQ')) styles.push('spy-point', 'spy-point');
  if (logic === 'SROIQ(D)') styles.push('data', 'data');
  return styles;
}

class OntologyDraw {
  private readonly style: Style;
  private readonly depth: number;
  private readonly axiomCount: number;
  private readonly draw: RandomExpressions;
  private readonly datatypes: readonly Axiom[];

  constructor(terms: Terms, seed: number, options: RandomOptions) {
    const random = new Random(seed);
    this.style = options.style ?? random.pick(stylesFor(options.logic));
    this.depth = options.depth ?? random.pick([1, 2, 2, 2, 3]);
    this.axiomCount = options.axiomCount ?? random.between(4, 14);
    const spare = this.axiomCount >> 3;
    const sizes = {
      classCount: options.classCount ?? random.between(3, 5) + spare,
      roleCount: options.roleCount ?? random.between(1, 3) + Number(this.style === 'roles'),
      individualCount:
        options.individualCount ?? random.between(1, 3) + (this.style === 'abox' ? 1 + spare : 0),
    };
    const dataWeight = this.style === 'data' ? 120 : random.pick([0, 0, 8]);
    this.draw = new RandomExpressions(terms, random, options.logic, sizes, dataWeight);
    const definable = options.logic === 'SROIQ(D)' && this.style === 'data';
    this.datatypes = datatypeDefinitions(this.draw, definable ? random.pick([0, 0, 1, 2]) : 0);
  }

  ontology(): Axiom[] {
    const axioms = new Set([...this.datatypes, ...this.patterns()].slice(0, this.axiomCount));
    for (let tries = 20 * this.axiomCount; tries > 0 && axioms.size < this.axiomCount; tries--) {
      axioms.add(this.axiom(MIXES[this.style], this.depth));
    }
    return this.draw.random.several([...axioms], axioms.size);
  }

  query(index: number): Axiom {
    const { terms, random, data } = this.draw;
    random.reseed(index);
    const named = () => this.draw.namedClass();
    const definition = () =>
      terms.make('DatatypeDefinition', [random.pick(data.defined), data.range(1)]);
    return random.choose<Axiom>([
      [4, () => terms.make('SubClassOf', [named(), named()])],
      [1, () => terms.make('SubClassOf', [named(), terms.nothing])],
      [15, () => this.axiom([7, 5, 5, 3], 1)],
      [data.defined.length, definition],
    ]);
  }

  private patterns(): Axiom[] {
    const { draw, style } = this;
    const nominals = draw.from('SROIQ') * draw.withIndividuals > 0;
    const sometimes = (percent: number, make: (draw: RandomExpressions) => Axiom[]) =>
      draw.random.chance(percent) ? make(draw) : [];
    if (style === 'acyclic' || style === 'cyclic') {
      return definitions(draw, this.depth, style === 'cyclic');
    }
    if (style === 'infinite') return endlessPath(draw);
    if (style === 'spy-point' && nominals)
      return [...spyPoint(draw), ...sometimes(35, endlessPath)];
    return style === 'abox' && nominals ? sometimes(20, anonymousBranch) : [];
  }

  private axiom([classes, roles, assertions, data]: readonly number[], depth: number): Axiom {
    const { draw } = this;
    return draw.random.choose([
      [classes, () => classAxiom(draw, depth)],
      [draw.logic === 'ALC' ? 0 : roles, () => roleAxiom(draw)],
      [assertions * draw.withIndividuals, () => assertion(draw, depth)],
      [data * draw.from('SROIQ(D)'), () => dataAxiom(draw)],
    ]);
  }
}

/** Distinct axioms. EL here has no nominals; it has ⊥, chains, ranges, reflexivity and assertions. */
export function randomOntology(terms: Terms, seed: number, options: RandomOptions): Axiom[] {
  return new OntologyDraw(terms, seed, options).ontology();
}

/**
 * An axiom of any kind over the signature of the ontology with the same seed and options. Together
 * they are still within OWL 2 DL, unless it is a second definition of a datatype.
 */
export function randomQuery(terms: Terms, seed: number, options: RandomOptions, index = 0): Axiom {
  return new OntologyDraw(terms, seed, options).query(index);
}
