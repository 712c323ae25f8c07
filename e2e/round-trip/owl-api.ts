import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('CompareReadings.java', import.meta.url));
const JARS = `owlapi-api owlapi-apibinding owlapi-impl owlapi-parsers owlapi-oboformat owlapi-tools
  guava caffeine hppcrt slf4j-api slf4j-nop commons-io commons-rdf-api atinject-jsr330-api xz`;

/** Debian's OWL API, in one JVM. The files that it is given lie in `folder`. */
export class OwlApi {
  private readonly java;
  private readonly answers;

  constructor(folder: string) {
    writeFileSync(join(folder, 'empty.ofn'), 'Ontology()\n');
    const classPath = JARS.split(/\s+/).map((name) => `/usr/share/java/${name}.jar`);
    const options = [
      '-XX:+UseSerialGC',
      '-XX:TieredStopAtLevel=1',
      '-Xss64m',
      '-Dfile.encoding=UTF-8',
    ];
    this.java = spawn('java', [...options, '-cp', classPath.join(':'), SOURCE], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.answers = createInterface({ input: this.java.stdout })[Symbol.asyncIterator]();
  }

  /** How many logical axioms the reference has, and how each copy differs; empty if it does not. */
  async compare(reference: string, copies: readonly string[]) {
    this.java.stdin.write(`${[reference, ...copies].join('\t')}\n`);
    const count = await this.answer();
    const differences: string[] = [];
    while (differences.length < copies.length) differences.push(await this.answer());
    return { count, differences };
  }

  close(): void {
    this.java.stdin.end();
  }

  private async answer(): Promise<string> {
    const next = await this.answers.next();
    if (next.done) throw new Error('the OWL API has stopped');
    return next.value;
  }
}
