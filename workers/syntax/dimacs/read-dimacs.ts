import { HARD, HornFormulaBuilder, type HornFormula } from '../../boolean/horn-formula';
import { Numbering } from '../../runtime/numbering';
import { Words } from './words';

/** Of clauses, and of the variables that occur. */
const MAX_COUNT = 10_000_000;
const HEADER = '"p cnf VARIABLES CLAUSES" or "p gcnf VARIABLES CLAUSES GROUPS"';
/** It stands for the empty clause, as no variable has this number. */
const CONTRADICTION = 0;

export interface HornFile {
  /** Its goal follows exactly if the clauses are unsatisfiable. */
  readonly formula: HornFormula;
  /** What can be left out: single clauses of a CNF, or groups of a group CNF. */
  readonly unit: 'clause' | 'group';
  /** The number that each of the formula's groups has in the file; clauses count from 1. */
  readonly numbers: readonly number[];
}

interface Header {
  readonly variables: number;
  readonly clauses: number;
  /** Undefined in a plain CNF. */
  readonly groups: number | undefined;
}

/** Reads a Horn formula in DIMACS CNF, or in group CNF, whose group 0 always holds. */
export function readDimacs(text: string): HornFile {
  return new DimacsReader(text).read();
}

class DimacsReader {
  private readonly builder = new HornFormulaBuilder();
  private readonly atoms = new Numbering<number>();
  private readonly groups = new Numbering<number>();
  private readonly words: Words;
  private readonly header: Header;

  constructor(text: string) {
    this.words = new Words(text);
    this.header = this.readHeader();
  }

  read(): HornFile {
    const { words, header, builder, atoms, groups } = this;
    const goal = atoms.numberOf(CONTRADICTION);
    for (let clause = 1; clause <= header.clauses; clause++) {
      if (words.isAtEnd) {
        words.fail(`the file ends after ${clause - 1} of its ${header.clauses} clauses`);
      }
      const number = header.groups === undefined ? clause : this.readGroup(header.groups);
      this.readClause(clause, number === 0 ? HARD : groups.numberOf(number));
    }
    // The files of SATLIB end in "%" and "0".
    if (words.skip('%')) words.skip('0');
    if (!words.isAtEnd) words.fail(`more follows clause ${header.clauses}, the header's last`);
    atoms.items.forEach(() => builder.newAtom());
    return {
      formula: builder.build(goal, groups.items.length),
      unit: header.groups === undefined ? 'clause' : 'group',
      numbers: groups.items,
    };
  }

  private readHeader(): Header {
    const { words } = this;
    if (!words.skip('p')) words.expected(`the header ${HEADER}`);
    const hasGroups = words.skip('gcnf');
    if (!hasGroups && !words.skip('cnf')) words.expected('the format "cnf" or "gcnf"');
    const variables = this.readCount('variables');
    const clauses = this.readCount('clauses', MAX_COUNT);
    const groups = hasGroups ? this.readCount('groups') : undefined;
    if (!words.startsLine && !words.isAtEnd) words.expected('the end of the header line');
    return { variables, clauses, groups };
  }

  private readCount(of: string, most = Number.MAX_SAFE_INTEGER): number {
    const { words } = this;
    if (words.startsLine) words.failAfterLast(`the header lacks the number of ${of}`);
    if (!/^\d+$/.test(words.current)) words.expected(`the number of ${of}`);
    const count = Number(words.current);
    if (count > most) words.fail(`the limit is ${most.toLocaleString('en')} ${of}`);
    words.advance();
    return count;
  }

  private readGroup(last: number): number {
    const { words } = this;
    if (!/^\{\s*\d+\s*\}$/.test(words.current)) words.expected('a group such as {1}');
    const number = Number(words.current.slice(1, -1));
    if (number > last)
      words.fail(`the header's last group is ${last}, but this is ${words.quoted}`);
    words.advance();
    return number;
  }

  private readClause(clause: number, group: number): void {
    const { words, atoms } = this;
    const body: number[] = [];
    let head = CONTRADICTION;
    for (; !words.skip('0'); words.advance()) {
      if (words.isAtEnd) words.fail(`the file ends within clause ${clause}, before its closing 0`);
      const literal = this.currentLiteral();
      if (literal < 0) body.push(atoms.numberOf(-literal));
      else if (head === CONTRADICTION || head === literal) head = literal;
      else words.fail(`clause ${clause} is not Horn: both ${head} and ${literal} are positive`);
    }
    this.builder.addClause(atoms.numberOf(head), body, group);
  }

  private currentLiteral(): number {
    const { words, header } = this;
    if (words.current.startsWith('{') && header.groups === undefined) {
      words.fail('groups need the header "p gcnf"');
    }
    if (!/^[-+]?0*[1-9]\d*$/.test(words.current)) words.expected('a literal or the closing 0');
    const literal = Number(words.current);
    if (Math.abs(literal) > header.variables) {
      words.fail(`the header's last variable is ${header.variables}, but this is ${words.quoted}`);
    }
    if (this.atoms.items.length > MAX_COUNT) {
      words.fail(`the limit is ${MAX_COUNT.toLocaleString('en')} variables`);
    }
    return literal;
  }
}
