import { editDistance } from './distance';

/** Case, accents and separators are the commonest slips, so they cost nothing. */
function fold(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\s_:\p{M}-]/gu, '')
    .toLowerCase();
}

const LONGEST_COMPARED = 200;

/** A bit for each character that occurs. Characters may share a bit. */
function charactersOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) & 31);
  return bits;
}

function hasAtMost(bits: number, count: number): boolean {
  let rest = bits;
  for (let dropped = 0; dropped < count; dropped++) rest &= rest - 1;
  return rest === 0;
}

export interface Nearby {
  readonly name: string;
  readonly distance: number;
}

/** Finds what a name may have meant, fast enough to do so while the user types. */
export class NearbyNames {
  private readonly folded: readonly string[];
  private readonly characters: Int32Array;

  constructor(private readonly names: readonly string[]) {
    this.folded = names.map(fold);
    this.characters = Int32Array.from(this.folded, charactersOf);
  }

  /** Nearest first: slips, then names that contain it. */
  to(typed: string): Nearby[] {
    const wanted = fold(typed);
    if (wanted.length > LONGEST_COMPARED) return [];
    const bound = Math.min(2, Math.floor(wanted.length / 3));
    const characters = charactersOf(wanted);
    const nearby: Nearby[] = [];
    this.folded.forEach((folded, at) => {
      // An edit brings in at most one character and takes away at most one.
      if (!hasAtMost(characters & ~this.characters[at], bound)) return;
      const mayBeSlip = hasAtMost(this.characters[at] & ~characters, bound);
      const distance = mayBeSlip ? editDistance(wanted, folded, bound) : Infinity;
      if (distance <= bound) nearby.push({ name: this.names[at], distance });
      else if (wanted.length > 3 && folded.includes(wanted)) {
        nearby.push({ name: this.names[at], distance: bound + folded.length });
      }
    });
    return nearby.sort((a, b) => a.distance - b.distance);
  }
}
