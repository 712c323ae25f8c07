/** The proleptic Gregorian calendar. Months and days count from the start of the year 2000. */
import { floorDivide } from './rational';

export const EPOCH_YEAR = 2000n;
export const SECONDS_PER_DAY = 86_400n;

const DAYS_BEFORE_MONTH = [0n, 31n, 59n, 90n, 120n, 151n, 181n, 212n, 243n, 273n, 304n, 334n];
const DAYS_PER_CYCLE = 146_097n;
const MONTHS_PER_CYCLE = 4800n;

export function firstDayOf(month: bigint): bigint {
  const year = floorDivide(month, 12n);
  const monthOfYear = Number(month - year * 12n);
  const lastFebruary = monthOfYear < 2 ? year - 1n : year;
  const leapDays =
    floorDivide(lastFebruary, 4n) -
    floorDivide(lastFebruary, 100n) +
    floorDivide(lastFebruary, 400n) +
    1n;
  return year * 365n + leapDays + DAYS_BEFORE_MONTH[monthOfYear];
}

export function monthOf(day: bigint): bigint {
  let month = floorDivide(day * MONTHS_PER_CYCLE, DAYS_PER_CYCLE) + 1n;
  while (firstDayOf(month) > day) month--;
  return month;
}
