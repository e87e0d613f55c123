import { durationFlag } from '../../lib/duration.js';

export const timeoutFlag = durationFlag({ summary: 'How long a shell may take to start', default: 10_000 });
