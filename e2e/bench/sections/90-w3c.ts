import { messageOf } from '../../../workers/views/wording';
import { runTest, WrongAnswer } from '../../w3c/running';
import { rightlyKeyedTests } from '../../w3c/tests';
import type { Section } from '../bench';
import { atLeast, count } from '../table';

const SECONDS = 20;
/** Of all 416, that leaves 414. */
const MAX_UNANSWERED = 2;

export const section: Section = {
  title: 'W3C conformance',
  async measure(bench) {
    const all = rightlyKeyedTests(bench.corpus.path('w3c/all.rdf.gz'));
    const tests = all.filter(([name]) => bench.wants(name));
    const unanswered: string[] = [];
    for (const [name, test] of tests) {
      try {
        runTest(test, { talon: bench.options.command, scratch: bench.scratch, seconds: SECONDS });
      } catch (error) {
        if (error instanceof WrongAnswer)
          throw new Error(`${name}: ${error.message}`, { cause: error });
        unanswered.push(`- ${name}: ${messageOf(error)}`);
      }
    }
    const passed = atLeast(tests.length - unanswered.length, tests.length - MAX_UNANSWERED, count);
    return {
      columns: ['Tests', 'Time for each', 'Passed'],
      rows: tests.length > 0 ? [[count(tests.length), `${SECONDS} s`, passed]] : [],
      note: unanswered.join('\n'),
    };
  },
};
