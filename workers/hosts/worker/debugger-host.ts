import { callsOn } from '../../api/calls';
import { Debugger } from '../../api/debugger';
import { failureOf, loadDropped } from '../../api/files';
import { JobRun } from '../../api/jobs/run';
import type { DebuggerWorker, JobId, WorkerEvent } from '../../api/types';
import { HostedJob } from './hosted-job';
import { Pool } from './pool/pool';
import type { Spawn } from './pool/protocol';
import { PooledPinpointing } from './pool/pooled-pinpointing';
import { RightOfWay } from './right-of-way';
import type { NextTurn } from '../slices';

type Listener = (event: WorkerEvent) => void;

/** Serves a debugger to the page. It knows no worker API, so it also runs in tests. */
export function createDebuggerHost(spawn: Spawn, nextTurn: NextTurn): DebuggerWorker {
  const pool = new Pool(spawn);
  const rightOfWay = new RightOfWay(nextTurn);
  const jobs = new Map<JobId, HostedJob>();
  let opened: { debuggee: Debugger; listener: Listener } | undefined;

  function required() {
    if (!opened) throw new Error('no ontology is open');
    return opened;
  }

  return {
    ...callsOn(() => required().debuggee),

    open(files, main, listener, choices) {
      if (opened) throw new Error('a worker opens only one ontology');
      try {
        const debuggee = new Debugger(
          loadDropped(files, main, progressReporter(listener), choices),
        );
        // A job that has made the edit itself ends first.
        debuggee.onRevision = () =>
          queueMicrotask(() => jobs.forEach((job) => job.retireIfStale()));
        opened = { debuggee, listener };
        pool.warmUp();
        return { ok: true, value: debuggee.summary() };
      } catch (error) {
        return { ok: false, error: failureOf(error) };
      }
    },

    start(job, name, request, options = {}) {
      const { debuggee, listener } = required();
      const leases: PooledPinpointing[] = [];
      const run = new JobRun(debuggee, name, request, async (order) => {
        const lease = new PooledPinpointing(pool, order);
        leases.push(lease);
        return lease;
      });
      const hosted = new HostedJob(
        run as unknown as JobRun,
        options,
        leases,
        rightOfWay,
        (report) => {
          if (jobs.has(job)) listener({ kind: 'job', job, report });
        },
        (progress) => listener({ kind: 'progress', job, progress }),
      );
      jobs.set(job, hosted);
      hosted.more(options.limit ?? 0);
    },
    more: (job, count) => jobs.get(job)?.more(count),
    page: (job, range) => jobs.get(job)?.show(range),
    stop: (job) => jobs.get(job)?.pause('stopped'),
    release(job) {
      const hosted = jobs.get(job);
      jobs.delete(job);
      hosted?.release();
    },
  };
}

/** Passes on only changes of a hundredth or more. */
function progressReporter(listener: Listener): (share: number) => void {
  let told = 0;
  return (share) => {
    if (Math.abs(share - told) < 0.01) return;
    told = share;
    listener({ kind: 'loading', share });
  };
}
