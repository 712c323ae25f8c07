import { diagnoses, justifications } from '../pinpoint';
import type { Method } from './method';

export const method: Method = { justifications, diagnoses };
