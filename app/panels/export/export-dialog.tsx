import { useEffect, useRef, useState } from 'react';
import {
  EXPORT_REFUSALS,
  FORMATS,
  type ExportSettings,
  type JobRequest,
  type JobValue,
} from '../../../workers/api/types';
import { useSession } from '../../client/session';
import { useJob } from '../../client/use-job';
import { download } from '../../state/storage/disk';
import { Dialog } from '../../widgets/dialog';
import { closeDialog } from '../../widgets/dialog-host';
import { Notice } from '../../widgets/notice';
import { JobProgress } from '../../widgets/progress';
import { Reasons } from '../../widgets/reasons';
import { Select } from '../../widgets/select';
import './export.css';

const SHOWN_LOSSES = 5;

const CHOICES: readonly [keyof ExportSettings, string][] = [
  ['types', 'State the inferred types of individuals too'],
  ['reduce', 'Remove what is then redundant'],
  ['merge', 'Merge the imports in'],
];

/** Downloads a copy that states the inferences. The open ontology stays as it is. */
export function ExportDialog() {
  const [settings, setSettings] = useState({ format: 'owl' } as JobRequest<'inferencesFile'>);
  const [request, setRequest] = useState<typeof settings | null>(null);
  const { id, result, failure } = useJob('inferencesFile', request);
  const switchedOff = useSession((session) => session.summary.switchedOff);
  // A change on disk runs the job again, which is no reason for a second download.
  const downloaded = useRef<typeof request>(null);
  useEffect(() => {
    if (result?.refusal !== null || downloaded.current === request) return;
    downloaded.current = request;
    download(result.name, new Blob([...result.chunks], { type: 'application/octet-stream' }));
  }, [result, request]);
  const change = (changed: Partial<typeof settings>) => {
    setSettings({ ...settings, ...changed });
    setRequest(null);
  };
  return (
    <Dialog title="Export with inferences" className="export-dialog" onCancel={closeDialog}>
      <p className="muted">
        A copy that states each class's direct superclasses, for tools without a reasoner.
        {switchedOff > 0 && ' Axioms that are switched off are left out.'}
      </p>
      {CHOICES.map(([name, label]) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={settings[name] ?? false}
            onChange={({ target }) => change({ [name]: target.checked })}
          />
          {label}
        </label>
      ))}
      <label>
        Syntax
        <Select<string>
          value={settings.format}
          options={FORMATS}
          onChange={(format) => change({ format })}
        />
      </label>
      {request && !result && failure === null && (
        <Notice tone="busy" title="Exporting…">
          <JobProgress job={id} />
        </Notice>
      )}
      {failure !== null && <Notice tone="danger" title="The export failed" text={failure} />}
      {result && <Outcome result={result} />}
      <div className="actions">
        <button className="button push" onClick={closeDialog}>
          Close
        </button>
        {result?.refusal === 'incomplete' ? (
          <button className="button" onClick={() => setRequest({ ...settings, partial: true })}>
            Export what is proved
          </button>
        ) : (
          <button
            className="button primary"
            disabled={request !== null}
            onClick={() => setRequest(settings)}
          >
            Export
          </button>
        )}
      </div>
    </Dialog>
  );
}

function Outcome({ result }: { result: JobValue<'inferencesFile'> }) {
  if (result.refusal) {
    const isFault = result.refusal !== 'incomplete';
    const title = `Nothing was exported: ${EXPORT_REFUSALS[result.refusal]}`;
    return (
      <Notice tone={isFault ? 'danger' : 'unknown'} title={title}>
        {isFault ? <p>Problems shows why.</p> : <Reasons reasons={result.reasons} />}
      </Notice>
    );
  }
  const { name, summary, reasons, losses } = result;
  const more = losses.length - SHOWN_LOSSES;
  return (
    <Notice
      tone={reasons.length + losses.length > 0 ? 'warning' : 'success'}
      title={`Downloaded ${name}`}
    >
      <p>
        {summary}
        {reasons.length > 0 && ' Some inferences may be missing.'}
      </p>
      {losses.slice(0, SHOWN_LOSSES).map((loss, at) => (
        <p key={at}>Not kept: {loss}</p>
      ))}
      {more > 0 && <p className="muted">And {more} more.</p>}
    </Notice>
  );
}
