import type { Datatype, LiteralValue } from '../model';

export type Connective = (first: boolean, second: boolean) => boolean;

export const AND: Connective = (first, second) => first && second;
export const OR: Connective = (first, second) => first || second;
export const AND_NOT: Connective = (first, second) => first && !second;

/**
 * One of the disjoint families into which the data domain falls. A `Point` is one of its values,
 * and a `Part` is a symbolic set of them.
 */
export interface Space<Part = unknown, Point = unknown> {
  readonly all: Part;
  /** The connective must be false where both its operands are. */
  combine(first: Part, second: Part, connective: Connective): Part;
  has(part: Part, point: Point): boolean;
  /** Exact below the limit; otherwise any number that is not below it. */
  count(part: Part, limit: number): number;
  /** Plain ones first. It may repeat a few; it reaches all of a finite part. */
  points(part: Part): Iterable<Point>;
  /** The canonical literal, which differs from that of every other value. */
  literalOf(point: Point): LiteralValue;
}

export interface DataValue {
  /** Equal exactly for identical values. */
  readonly key: string;
  readonly space: Space;
  readonly point: unknown;
}

export function dataValue<Point>(space: Space<unknown, Point>, point: Point): DataValue {
  const { datatype, language, text } = space.literalOf(point);
  return { key: `${datatype} ${language} ${text}`, space, point };
}

/** The value as a point of the space, if it lies there. */
export function pointIn<Point>(space: Space<unknown, Point>, value: DataValue): Point | undefined {
  return value.space === space ? (value.point as Point) : undefined;
}

/** A part of each of some spaces, and nothing of the others. */
export type Region = ReadonlyMap<Space, unknown>;

export function wholeOf(...spaces: Space[]): Region {
  return new Map(spaces.map((space) => [space, space.all]));
}

export interface BuiltInDatatype {
  readonly iri: string;
  readonly region: Region;
  /** The value of a lexical form. The caller checks that it lies in the region. */
  parse(text: string): DataValue | undefined;
  /** The values that pass the facet, or undefined if it does not apply with that argument. */
  restrict?(facet: string, argument: DataValue): Region | undefined;
}

/** An infinite space without facets, whose points are the canonical texts of its literals. */
export function opaqueSpace(datatype: string, example: (index: number) => string) {
  const space: Space<boolean, string> = {
    all: true,
    combine: (first, second, connective) => connective(first, second),
    has: (part) => part,
    count: (part) => (part ? Infinity : 0),
    *points(part) {
      if (part) for (let index = 1; ; index++) yield example(index);
    },
    literalOf: (text) => ({ kind: 'Literal', text, datatype, language: '' }),
  };
  return space;
}

/** XML Schema's "collapse": runs of white space become one space, and none is left at the ends. */
export function collapse(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

/** A data range that cannot be decided exactly. */
export class UnsupportedDataError extends Error {
  constructor(
    /** A sentence for the user, without a full stop. */
    readonly reason: string,
    /** The IRI of the datatype at fault, if there is one. */
    readonly datatypeIri?: string,
    /** That datatype, where the range names it other than in a literal. */
    readonly datatype?: Datatype,
  ) {
    super(reason);
  }
}
