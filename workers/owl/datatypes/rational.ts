/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The denominator must be positive. */
export function rational(numerator: bigint, denominator = 1n): Rational {
  let divisor = absolute(numerator);
  for (let rest = denominator; rest !== 0n;) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function compare(first: Rational, second: Rational): number {
  const left = first.numerator * second.denominator;
  const right = second.numerator * first.denominator;
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

export function plus({ numerator, denominator }: Rational, whole: bigint): Rational {
  return { numerator: numerator + whole * denominator, denominator };
}

export function floorDivide(dividend: bigint, positiveDivisor: bigint): bigint {
  const quotient = dividend / positiveDivisor;
  return quotient * positiveDivisor > dividend ? quotient - 1n : quotient;
}

export function floor(value: Rational): bigint {
  return floorDivide(value.numerator, value.denominator);
}

/** Enough places to write the value as a decimal, if any number of places is. */
function placesFor(value: Rational): number {
  return value.denominator.toString(2).length;
}

export function isDecimal(value: Rational): boolean {
  return 10n ** BigInt(placesFor(value)) % value.denominator === 0n;
}

/** Reads a decimal numeral such as `-1.50`, and multiplies it by a power of ten. */
export function parseDecimal(text: string, exponent = 0): Rational | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = ''] = match;
  const digits = BigInt(sign + whole + fraction);
  const shift = BigInt(exponent - fraction.length);
  return shift < 0n ? rational(digits, 10n ** -shift) : rational(digits * 10n ** shift);
}

/** The shortest numeral of a value that `isDecimal`. */
export function decimalText(value: Rational): string {
  if (value.denominator === 1n) return String(value.numerator);
  const places = placesFor(value);
  const scaled = (absolute(value.numerator) * 10n ** BigInt(places)) / value.denominator;
  const digits = String(scaled).padStart(places + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const sign = value.numerator < 0n ? '-' : '';
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}
