import { Option } from 'commander';
import { messageOf } from '../../workers/views/wording';
import { existing, scratchFolder } from '../support/files';
import { builtCommand, checkEach, pattern, positive, program } from '../support/program';
import { runTest } from './running';
import { rightlyKeyedTests, type Test } from './tests';

const STATUSES = ['approved', 'proposed', 'extracredit', 'none'];

const command = program('w3c', 'Run the W3C tests for OWL 2 DL under the Direct Semantics.')
  .argument('<all.rdf>', "the Working Group's export, which may be gzipped", existing)
  .addOption(new Option('--status <status>', 'take only tests of this status').choices(STATUSES))
  .option('--only <regex>', 'take only the matching names', pattern)
  .option('--timeout <seconds>', 'the time for each test', positive, 20)
  .option('--list', 'print the tests instead of running them')
  .parse();
const { status, only, timeout, list } = command.opts<{
  status?: string;
  only?: RegExp;
  timeout: number;
  list?: true;
}>();
const scratch = scratchFolder();

function chosenTests(path: string): Map<string, Test> {
  try {
    return new Map(
      rightlyKeyedTests(path).filter(
        ([name, test]) => (!status || test.status === status) && (!only || only.test(name)),
      ),
    );
  } catch (error) {
    return command.error(`${path}: ${messageOf(error)}`);
  }
}

const tests = chosenTests(command.args[0]);
if (tests.size === 0) command.error('No test was found.');
if (list) {
  for (const [name, test] of tests) console.log(`${test.status} ${name}`);
} else {
  const talon = builtCommand(command);
  checkEach([...tests.keys()], (name) =>
    runTest(tests.get(name)!, { talon, scratch, seconds: timeout }),
  );
}
