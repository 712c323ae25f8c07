/** Walks a class expression over an element of a model, down to the parts that fail. */
import { complementOf } from '../../owl/expressions';
import type { Interpretation } from '../../owl/interpretation';
import type { ClassExpression, NamedClass } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import type { ToldIndex } from '../../owl/told-index';
import { OWL } from '../../owl/vocabulary';
import { isTopDataProperty } from '../../reasoner/model-checker/data';
import type { ModelChecker } from '../../reasoner/model-checker/model-checker';
import { allChecks, type Check } from './check';
import { at, listed, say, type Phrase } from './phrase';
import {
  dataBoundsOf,
  objectBoundsOf,
  pushedIn,
  type DataBounds,
  type ObjectBounds,
} from './restrictions';

const MAX_DEPTH = 8;
/** After so many checks, those that remain get no parts. */
const MAX_CHECKS = 60;
const MAX_PARTS = 12;
const MAX_LINKS = 6;

/** An expression that was found to fail at an element. */
export interface Fault {
  readonly element: number;
  readonly expression: ClassExpression;
}

type Details = Omit<Check, 'holds' | 'element' | 'claim'>;

export class Walk {
  /** Outermost first. */
  readonly faults: Fault[] = [];
  private checkCount = 0;
  private readonly path: Fault[] = [];

  constructor(
    private readonly terms: Terms,
    private readonly model: Interpretation,
    private readonly checker: ModelChecker,
    private readonly told: ToldIndex,
  ) {}

  /** A check that names its element. */
  membership(element: number, expression: ClassExpression): Check {
    const claim = say`${at(element)} should be in ${expression}`;
    return { ...this.check(element, expression), claim };
  }

  private check(element: number, written: ClassExpression): Check {
    const holds = this.checker.holdsAt(written, element);
    const check = { holds, element, claim: [written] };
    const expression = pushedIn(this.terms, written);
    this.checkCount++;
    if (holds) return { ...check, ...this.support(element, expression) };
    const isCircular = this.path.some(
      (above) => above.element === element && above.expression === expression,
    );
    if (isCircular || this.path.length >= MAX_DEPTH || this.checkCount > MAX_CHECKS) return check;
    this.faults.push({ element, expression });
    this.path.push({ element, expression });
    const details = this.failure(element, expression);
    this.path.pop();
    return { ...check, ...details };
  }

  /** The successors thanks to which a restriction holds. */
  private support(element: number, expression: ClassExpression): Details {
    const bounds = objectBoundsOf(this.terms, expression);
    if (!bounds || bounds.least === 0) return {};
    const counted = this.countedBy(element, bounds).slice(0, bounds.least);
    return { remark: listed(counted.map(at)), links: linksTo(element, bounds, counted) };
  }

  private failure(element: number, expression: ClassExpression): Details {
    const objectBounds = objectBoundsOf(this.terms, expression);
    if (objectBounds) return this.successorFailure(element, objectBounds);
    const dataBounds = dataBoundsOf(this.terms, expression);
    if (dataBounds) return { remark: this.valueFailure(element, dataBounds) };
    switch (expression.kind) {
      case 'Class':
        return this.classFailure(element, expression);
      case 'ObjectIntersectionOf':
        return { parts: this.checkEach(element, expression.args) };
      case 'ObjectUnionOf':
        return {
          remark: say`none of these holds`,
          parts: this.checkEach(element, expression.args),
        };
      case 'ObjectHasSelf':
        return { remark: say`it is not related to itself` };
      case 'ObjectOneOf':
        return { remark: say`it is another element` };
      case 'ObjectComplementOf':
        return { remark: say`it is in ${expression.args[0]}`, offenders: [element] };
      default:
        return {};
    }
  }

  /** Of many operands, those that fail go first. */
  private checkEach(element: number, operands: readonly ClassExpression[]): Check[] {
    const rank = (operand: ClassExpression) => Number(this.checker.holdsAt(operand, element));
    const shown =
      operands.length > MAX_PARTS
        ? operands.toSorted((one, other) => rank(one) - rank(other)).slice(0, MAX_PARTS)
        : operands;
    return shown.map((operand) => this.check(element, operand));
  }

  private classFailure(element: number, named: NamedClass): Details {
    const definitions = this.told.definitionsOf(named);
    if (definitions.length === 0) return {};
    if (definitions.length > 1) {
      const remark = say`it meets none of the conditions that suffice`;
      return { remark, parts: this.checkEach(element, definitions) };
    }
    const [body] = definitions;
    const operands = body.kind === 'ObjectIntersectionOf' ? body.args : [body];
    return { remark: say`by its definition`, parts: this.checkEach(element, operands) };
  }

  private successorFailure(element: number, bounds: ObjectBounds): Details {
    const counted = this.countedBy(element, bounds);
    if (counted.length < bounds.least) return this.tooFew(element, bounds, counted);
    const offenders = counted.slice(0, MAX_LINKS);
    const details = { offenders, links: linksTo(element, bounds, offenders) };
    const names = listed(counted.map(at));
    if (bounds.most > 0)
      return { ...details, remark: say`it has ${`${counted.length}`}: ${names}` };
    const expected = complementOf(this.terms, bounds.filler);
    const remark = memberships(counted, bounds.filler, 'broken');
    return { ...details, remark, parts: this.closerLook(counted[0], expected) };
  }

  private tooFew(element: number, bounds: ObjectBounds, counted: readonly number[]): Details {
    const { property: role, filler } = bounds;
    const missing = {
      role,
      filler: filler.kind === 'ObjectOneOf' ? listed(filler.args) : [filler],
    };
    if (counted.length > 0) {
      const remark = say`it has only ${`${counted.length}`}: ${listed(counted.map(at))}`;
      return { remark, missing, links: linksTo(element, bounds, counted) };
    }
    const successors = [...this.checker.successorsOf(role, element)];
    if (successors.length === 0) return { remark: say`it has no such link`, missing };
    const nearest = this.nearestTo(filler, successors);
    return {
      remark: memberships(successors, complementOf(this.terms, filler), 'not met'),
      missing,
      links: linksTo(element, bounds, [...new Set([nearest, ...successors])]),
      parts: this.closerLook(nearest, filler),
    };
  }

  /** The check of a successor, unless that would only repeat the restriction. */
  private closerLook(successor: number, expression: ClassExpression): Check[] {
    const check = this.membership(successor, expression);
    const saysMore = allChecks([check]).some(
      (each) => each.holds || each.links || each.missing || each.offenders,
    );
    const isObvious =
      expression.kind === 'ObjectComplementOf' && expression.args[0].kind === 'Class';
    return (saysMore && !isObvious) || dataBoundsOf(this.terms, expression) ? [check] : [];
  }

  /** The element that meets most conjuncts of the expression, or of its definition. */
  private nearestTo(expression: ClassExpression, elements: readonly number[]): number {
    const bodies = expression.kind === 'Class' ? this.told.definitionsOf(expression) : [expression];
    const conjuncts = bodies.flatMap((body) =>
      body.kind === 'ObjectIntersectionOf' ? body.args : [],
    );
    const score = (element: number) =>
      conjuncts.filter((conjunct) => this.checker.holdsAt(conjunct, element)).length;
    return elements.reduce((best, element) => (score(element) > score(best) ? element : best));
  }

  private valueFailure(
    element: number,
    { property, filler, most }: DataBounds,
  ): Phrase | undefined {
    if (isTopDataProperty(property)) return undefined;
    const values = this.model.elements[element].values.flatMap((each) =>
      each.property === property ? each.value : [],
    );
    if (values.length === 0) return say`it has no such value`;
    const counted = values.filter((value) => this.checker.isInRange(value, filler));
    if (counted.length > most) return say`it has ${listed(counted)}`;
    if (counted.length === 0) return say`it has only ${listed(values)}`;
    return say`it has only ${`${counted.length}`}: ${listed(counted)}`;
  }

  private countedBy(element: number, { property, filler }: ObjectBounds): number[] {
    const successors = [...this.checker.successorsOf(property, element)];
    return successors.filter((successor) => this.checker.holdsAt(filler, successor));
  }
}

/** "a and b are in C", or "are not in C". Anything longer than a name is not repeated. */
function memberships(
  elements: readonly number[],
  expression: ClassExpression,
  verb: string,
): Phrase {
  const names = listed(elements.map(at));
  const isNegated = expression.kind === 'ObjectComplementOf';
  const operand = isNegated ? expression.args[0] : expression;
  if (operand.kind !== 'Class' || operand.iri === `${OWL}Thing`) return say`${verb} by ${names}`;
  return say`${names} ${elements.length > 1 ? 'are' : 'is'} ${isNegated ? 'not in' : 'in'} ${operand}`;
}

function linksTo(from: number, { property: role }: ObjectBounds, successors: readonly number[]) {
  return successors.slice(0, MAX_LINKS).map((to) => ({ from, role, to }));
}
