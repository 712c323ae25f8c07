import { useCallback, useState } from 'react';
import type {
  Range,
  ReportedWarning,
  WarningFilter,
  WarningKind,
} from '../../../workers/api/types';
import { api } from '../../client/session';
import { useLoadReport } from '../../state/load-report';
import { Pages } from '../../widgets/pager';
import { OpenAlternatives } from '../../widgets/project/main-file';
import { Section } from '../../widgets/section';
import { SourceLink } from '../../widgets/source-link';
import { number, sentence } from '../../widgets/wording';

const PAGE_SIZE = 20;

interface Group {
  readonly kind: WarningFilter;
  readonly title: string;
  readonly meaning?: string;
}

const LOST: Group = {
  kind: 'skips-axiom',
  title: 'Where axioms may be missing',
  meaning: 'Answers that more axioms could change are unknown.',
};

/** Missing imports have a section of their own. */
const GROUPS: readonly (Group & { kind: WarningKind })[] = [
  {
    kind: 'unused-triple',
    title: 'Unused triples',
    meaning: 'They make up no OWL axiom, so reasoning leaves them out.',
  },
  {
    kind: 'guessed-type',
    title: 'Guessed types',
    meaning: 'Their kind was guessed from their use. A declaration settles it.',
  },
  {
    kind: 'illegal-pun',
    title: 'Illegal puns',
    meaning: 'An axiom about such an IRI reaches only one of the entities that it names.',
  },
  { kind: 'mapping', title: 'Mappings' },
  { kind: 'unknown-obo-tag', title: 'Unknown OBO tags' },
  {
    kind: 'rule',
    title: 'Faulty rules',
    meaning: 'Talon cannot tell in full when they apply, so what depends on them is unknown.',
  },
  { kind: 'encoding', title: 'Text encoding' },
  { kind: 'other', title: 'Other warnings' },
  { kind: 'unused-file', title: 'Files not opened' },
];

/** Whatever in the files was not taken as it stands. */
export function LoadReport() {
  const report = useLoadReport();
  if (!report) return null;
  const { counts, skipCount, alternatives } = report;
  const groups = GROUPS.map((group) => ({ ...group, count: counts[group.kind] ?? 0 })).filter(
    ({ count }) => count > 0,
  );
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      {alternatives.length > 0 && (
        <Section title="Other possible main files" count={alternatives.length}>
          <OpenAlternatives alternatives={alternatives} />
        </Section>
      )}
      {total > 0 && (
        <Section title="Load report" count={total}>
          {skipCount > 0 && <WarningGroup {...LOST} count={skipCount} startsOpen />}
          {groups.map((group) => (
            <WarningGroup
              key={group.kind}
              {...group}
              startsOpen={groups.length === 1 && skipCount === 0}
            />
          ))}
        </Section>
      )}
    </>
  );
}

function WarningGroup(props: Group & { count: number; startsOpen: boolean }) {
  const { kind, title, meaning, count } = props;
  const [isOpen, setIsOpen] = useState(props.startsOpen);
  const load = useCallback((range: Range) => api().warnings(range, kind), [kind]);
  return (
    <details
      className="warning-group"
      open={isOpen}
      onToggle={(event) => setIsOpen(event.currentTarget.open)}
    >
      <summary>
        {title}
        <span className="tag">{number(count)}</span>
      </summary>
      {meaning && <p className="muted">{meaning}</p>}
      {isOpen && (
        <Pages load={load} size={PAGE_SIZE}>
          {(warning) => (
            <Warning warning={warning} isTagged={warning.skipsAxiom && kind !== LOST.kind} />
          )}
        </Pages>
      )}
    </details>
  );
}

function Warning({ warning, isTagged }: { warning: ReportedWarning; isTagged: boolean }) {
  const { kind, message, file, line } = warning;
  if (kind === 'unused-file') return file;
  return (
    <div className="load-warning">
      <p>
        {sentence(message)}{' '}
        {isTagged && <span className="tag tone-warning">axioms may be missing</span>}
      </p>
      <SourceLink file={file} line={line} />
    </div>
  );
}
