import { Command, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../../package.json';
import {
  DEFAULT_SETTINGS,
  DISJOINTNESS_POLICIES,
  METHOD_NAMES,
  MODULE_KINDS,
  OUTPUT_ENDINGS,
  STRATEGIES,
  type ExportSettings,
} from '../../api/types';
import type { CheckOptions } from './check';
import type { DiagnoseOptions } from './diagnose';
import type { DiffOptions } from './diff';
import { Refusal, type ExitStatus } from './exit-status';
import type { EnumerationOptions } from './explain';
import type { FormulaOptions } from './formula';
import type { HornOptions } from './horn';
import type { LtlOptions } from './ltl';
import type { ModuleOptions } from './module';
import type { ProbabilityOptions } from './probability';
import type { RepairOptions } from './repair';
import type { ServeOptions } from './serve';
import type { CommonOptions } from './invocation';
import type { Streams } from './terminal';
import type { WhyNotOptions } from './why-not';

const DEFAULT_LIMIT = 10;
const FINDING_KINDS = ['equivalences', 'outside-dl'];
const DEFAULT_TRACED = 500;
const DEFAULT_CAUSES = 20;
const FILE = 'an ontology in any supported syntax, gzipped or not';
const DEFAULT_HYPOTHESES = 5;
const QUERY = 'an axiom in Manchester or functional syntax, or "inconsistent"';

type ExplainOptions = CommonOptions & EnumerationOptions & { readonly queries?: string };

/** The commands and their flags. Each command's code is loaded when it runs. */
export function createProgram(streams: Streams, exitWith: (status: ExitStatus) => void): Command {
  const open = async (file: string, options: CommonOptions) =>
    (await import('./invocation')).Invocation.open(file, options, streams);

  const program = new Command('talon')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .enablePositionalOptions()
    .helpCommand(true);
  const command = (name: string, summary: string) =>
    program
      .command(name)
      .description(summary)
      .argument('<file>', FILE)
      .option('--with <file>', 'load this file too, as if it were imported (repeatable)', appended)
      .option(
        '--mappings <file>',
        'load these mappings, in SSSOM or Alignment format (repeatable)',
        appended,
      )
      .option('--as-loaded', 'take what could be read as the whole ontology')
      .option('--json', 'print one line of JSON');
  const reasoningCommand = (name: string, summary: string) =>
    command(name, summary).option('--timeout <seconds>', 'bound the time for each query', seconds);
  const enumeratingCommand = (name: string, summary: string) =>
    reasoningCommand(name, summary)
      .option('--limit <n>', 'stop after so many; 0 means all', wholeNumber, DEFAULT_LIMIT)
      .option('--keep <query>', 'trust this axiom (repeatable)', appended);

  withProvenance(
    reasoningCommand('check', 'find inconsistency, unsatisfiable names and ill-typed literals'),
  )
    .option('--explain', 'show the root causes, with one justification each')
    .addOption(
      new Option('--format <name>', 'write them as a self-contained report')
        .choices(['markdown', 'html', 'sarif'])
        .implies({ explain: true })
        .conflicts('json'),
    )
    .option('--fail-on <kinds>', `fail on these too: ${FINDING_KINDS.join(', ')}`, findingKinds)
    .addOption(new Option('--tests <file>', 'run these test cases too').conflicts('format'))
    .option('--limit <n>', 'show so many root causes; 0 means all', wholeNumber, DEFAULT_CAUSES)
    .action(async (file: string, options: CommonOptions & CheckOptions) => {
      const { check } = await import('./check');
      exitWith(await check(await open(file, options), options));
    });

  reasoningCommand('classify', 'compute the class hierarchy')
    .option(
      '-o, --output <file>',
      'write a copy that states it, in the syntax that the name implies',
    )
    .option('--types', 'with -o: state the inferred types of individuals too')
    .option('--reduce', 'with -o: remove what is then redundant')
    .option('--merge', 'with -o: take in the imports')
    .option('--partial', 'with -o: write what is proved, even if more may follow')
    .action(async (file: string, options: CommonOptions & ExportSettings & { output?: string }) => {
      if (options.output !== undefined) {
        const { exportInferences } = await import('./export');
        const output = (await import('./copy')).destinationOf(options.output);
        return exitWith(await exportInferences(await open(file, options), output, options));
      }
      const stray = (['types', 'reduce', 'merge', 'partial'] as const).find(
        (flag) => options[flag],
      );
      if (stray) throw new Refusal(`--${stray} needs -o, --output <file>`);
      const { classify } = await import('./check');
      exitWith(await classify(await open(file, options)));
    });

  reasoningCommand('entails', 'say whether an axiom follows')
    .argument('[query]', QUERY)
    .option('--ontology <file>', 'ask about all axioms of this ontology instead')
    .action(
      async (
        file: string,
        query: string | undefined,
        options: CommonOptions & { ontology?: string },
      ) => {
        const argument = exactlyOne(query, options.ontology, '--ontology');
        const { entails, entailsOntology } = await import('./entails');
        const run = query === undefined ? entailsOntology : entails;
        exitWith(await run(await open(file, options), argument));
      },
    );

  enumeratingCommand('explain', 'show why an axiom follows: its justifications')
    .argument('[query]', QUERY)
    .option('--queries <file>', 'explain each line of this file instead')
    .addOption(methodOption('how to enumerate'))
    .option('--smallest', 'show the smallest first, proved so without finding the rest')
    .option('--laconic', 'show which parts of the axioms are needed')
    .option('--proof', 'show a proof in small steps')
    .addOption(
      new Option('--proof-by <measure>', 'what to keep small in the proof')
        .choices(['size', 'depth'])
        .implies({ proof: true }),
    )
    .action(async (file: string, query: string | undefined, options: ExplainOptions) => {
      const argument = exactlyOne(query, options.queries, '--queries');
      const { explain, explainList } = await import('./explain');
      const run = query === undefined ? explainList : explain;
      exitWith(await run(await open(file, options), argument, options));
    });

  withProvenance(
    enumeratingCommand('diagnose', 'show which axioms to remove so that no query follows'),
  )
    .argument('<query...>', `${QUERY}, or "incoherent"`)
    .option('--want <query>', 'keep this entailment (repeatable)', appended)
    .addOption(methodOption('how to enumerate, instead of likeliest first').default(undefined))
    .option('--smallest', 'show the smallest first, however long that takes')
    .option(
      '--recheck-all',
      'recheck every diagnosis on the whole ontology, however many there are',
    )
    .option('--corrections <n>', 'guess what was meant for so many diagnoses', wholeNumber)
    .action(async (file: string, queries: string[], options: CommonOptions & DiagnoseOptions) => {
      const { diagnose } = await import('./diagnose');
      exitWith(await diagnose(await open(file, options), queries, options));
    });

  enumeratingCommand('formula', 'write all justifications as one formula, and count them')
    .argument('<query>', QUERY)
    .addOption(methodOption('how to build it'))
    .action(async (file: string, query: string, options: CommonOptions & FormulaOptions) => {
      const { formula } = await import('./formula');
      exitWith(await formula(await open(file, options), query, options));
    });

  enumeratingCommand('probability', 'compute how probable an axiom is, from those of the others')
    .argument('<query>', QUERY)
    .action(async (file: string, query: string, options: CommonOptions & ProbabilityOptions) => {
      const { probability } = await import('./probability');
      exitWith(await probability(await open(file, options), query, options));
    });

  const { strategy, seed, budget, tries } = DEFAULT_SETTINGS;
  withProvenance(reasoningCommand('repair', 'change the ontology so that no query follows'))
    .argument('<query...>', `${QUERY}, or "incoherent"`)
    .option('-o, --output <file>', 'write a copy, in the syntax that the name implies')
    .option('--in-place', "instead, patch the project's own files: all of them, or none")
    .addOption(new Option('--strategy <name>', 'how').choices(STRATEGIES).default(strategy))
    .option('--seed <n>', 'the same seed gives the same repair', wholeNumber, seed)
    .option('--keep <query>', 'trust this axiom (repeatable)', appended)
    .option('--want <query>', 'keep this entailment (repeatable)', appended)
    .addOption(
      new Option('--disjointness <policy>', 'how much the disjointness of classes is worth')
        .choices(DISJOINTNESS_POLICIES)
        .default(DEFAULT_SETTINGS.disjointness),
    )
    .option('--semantic', 'gentle: generalise semantically, which may keep more', false)
    .option(
      '--budget <n>',
      'gentle: semantic tests for each part of an axiom',
      countingNumber,
      budget,
    )
    .option('--no-frozen', 'weaken, best: let the reference ontology be weakened too')
    .option('--tries <n>', 'best: how many repairs to compare', countingNumber, tries)
    .action(async (file: string, queries: string[], options: CommonOptions & RepairOptions) => {
      const { repair } = await import('./repair');
      if ((options.output === undefined) === !options.inPlace) {
        throw new Refusal('give either -o, --output <file> or --in-place');
      }
      // A name that says no syntax is refused before the reading, unless it may be for mappings.
      if (options.output !== undefined && !options.mappings && !options.with) {
        (await import('./copy')).destinationOf(options.output);
      }
      exitWith(await repair(await open(file, options), queries, options));
    });

  reasoningCommand('why-not', 'show why an axiom does not follow: a counter-model, and hypotheses')
    .argument('<query>', QUERY)
    .option('--merged', 'make the model small by reusing elements')
    .option('--vocabulary <names>', 'use only these names, separated by commas')
    .option('--forbid <names>', 'use none of these names in a hypothesis')
    .option('--expectations <file>', 'further axioms that should follow, and a vocabulary')
    .option(
      '--limit <n>',
      'stop after so many hypotheses; 0 means all',
      wholeNumber,
      DEFAULT_HYPOTHESES,
    )
    .action(async (file: string, query: string, options: WhyNotOptions) => {
      const { whyNot } = await import('./why-not');
      exitWith(await whyNot(await open(file, options), query, options));
    });

  reasoningCommand('module', 'extract the part of the ontology that can matter to an axiom')
    .argument('<query>', QUERY)
    .addOption(
      new Option('--kind <name>', 'which module').choices(MODULE_KINDS).default('lean-kernel'),
    )
    .option('-o, --output <file>', 'save it as an ontology, in the syntax that the name implies')
    .action(async (file: string, query: string, options: CommonOptions & ModuleOptions) => {
      const { extractModule } = await import('./module');
      const { destinationOf } = await import('./copy');
      const output = options.output === undefined ? undefined : destinationOf(options.output);
      exitWith(await extractModule(await open(file, options), query, options.kind, output));
    });

  reasoningCommand('diff', 'show what a newer version asserts and entails differently')
    .argument('[new-file]', 'the newer version')
    .option('--since <old>', 'compare <file> with this file, project or git revision instead')
    .addOption(
      new Option('--format <name>', 'write it as a comment for a pull request')
        .choices(['markdown'])
        .conflicts('json'),
    )
    .option('--limit <n>', 'trace so many inferences; 0 means all', wholeNumber, DEFAULT_TRACED)
    .action(
      async (file: string, newer: string | undefined, options: CommonOptions & DiffOptions) => {
        if ((newer === undefined) === (options.since === undefined)) {
          throw new Refusal('give either a newer version or --since <old>');
        }
        const { diff } = await import('./diff');
        exitWith(await diff(await open(file, options), newer, options));
      },
    );

  command('convert', 'write an ontology in another syntax')
    .requiredOption('-o, --output <file>', `ending in one of ${OUTPUT_ENDINGS}, perhaps with .gz`)
    .action(async (file: string, options: CommonOptions & { output: string }) => {
      const { convert } = await import('./convert');
      const { destinationOf } = await import('./copy');
      const output = destinationOf(options.output);
      exitWith(await convert(await open(file, options), output));
    });

  program
    .command('horn')
    .description('show why a Horn formula is unsatisfiable: its MUSes, MCSes and lean kernel')
    .argument('<file>', 'in DIMACS CNF or group CNF, gzipped or not')
    .option('--json', 'print one line of JSON')
    .addOption(
      new Option('--only <part>', 'show just this').choices([
        'kernel',
        'smallest',
        'muses',
        'mcses',
      ]),
    )
    .option('--limit <n>', 'show so many of each kind; 0 means all', wholeNumber, DEFAULT_LIMIT)
    .option('--timeout <seconds>', 'bound the time for each kind', seconds)
    .action(async (file: string, options: HornOptions) => {
      const { horn } = await import('./horn');
      exitWith(await horn(file, options, streams));
    });

  program
    .command('ltl')
    .description('show why an LTL specification is unsatisfiable: its conflicts and diagnoses')
    .argument('<file>', 'one formula a line, each perhaps after "label:"')
    .option('--json', 'print one line of JSON')
    .option(
      '--keep <formula>',
      'trust this formula, or the line with this label (repeatable)',
      appended,
    )
    .option('--limit <n>', 'show so many of each kind; 0 means all', wholeNumber, DEFAULT_LIMIT)
    .option('--timeout <seconds>', 'bound the time for the analysis, and for each list', seconds)
    .action(async (file: string, options: LtlOptions) => {
      const { ltl } = await import('./ltl');
      exitWith(await ltl(file, options, streams));
    });

  return program
    .argument('[file]', 'serve the app, with this ontology open')
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes a free one', wholeNumber)
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (file: string | undefined, options: ServeOptions) => {
      const [, surplus] = program.args;
      if (file?.startsWith('-')) throw new Refusal(`unknown option "${file}"; see talon --help`);
      if (surplus !== undefined) {
        throw new Refusal(
          `"${file}" is no command, and the app takes no "${surplus}"; see talon --help`,
        );
      }
      const { serve } = await import('./serve');
      exitWith(await serve(file, options, streams));
    });
}

function withProvenance(command: Command): Command {
  return command
    .option('--keep-file <name>', 'trust all axioms of this file or import (repeatable)', appended)
    .option('--edit-file <name>', "take this file as the project's own (repeatable)", appended)
    .option('--since <old>', 'suspect first what this file, project or git revision lacks');
}

function methodOption(meaning: string): Option {
  return new Option('--method <name>', meaning).choices(METHOD_NAMES).default('auto');
}

function exactlyOne(query: string | undefined, value: string | undefined, flag: string): string {
  if (query !== undefined && value !== undefined) {
    throw new Refusal(`give a query or ${flag}, not both`);
  }
  const given = query ?? value;
  if (given === undefined) throw new Refusal(`give a query, or ${flag}`);
  return given;
}

function findingKinds(text: string, earlier: readonly string[] = []): string[] {
  const kinds = text.split(',').map((kind) => kind.trim());
  if (kinds.every((kind) => FINDING_KINDS.includes(kind))) return [...earlier, ...kinds];
  throw new InvalidArgumentError(`The kinds are ${FINDING_KINDS.join(' and ')}.`);
}

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

function countingNumber(text: string): number {
  if (wholeNumber(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be above 0.');
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function appended(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
