import type { JobCommand } from './job-protocol';
import { JobRunner } from './job-runner';
import { channelTurns } from './slices';

const runner = new JobRunner((report) => postMessage(report), channelTurns());

addEventListener('message', ({ data }: MessageEvent<JobCommand>) => runner.handle(data));
