import type { Worker } from 'node:worker_threads';
import { workerScript } from './scripts.js';

export interface LayoutRequest {
  source: string;
  engine: string;
  format: 'svg' | 'json0';
  graphAttributes?: Record<string, string | number>;
}

/** With no output, Graphviz refused the file, crashed or ran out of time. */
export interface LayoutResult {
  output?: string;
  error?: string;
}

let idle: Worker | undefined;

/** Runs the embedded Graphviz, for at most this long. */
export function runGraphviz(request: LayoutRequest, seconds: number): Promise<LayoutResult> {
  const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads');
  const worker = idle ?? new Worker(workerScript('graphviz-worker'));
  idle = undefined;
  return new Promise((resolve) => {
    const finish = (result: LayoutResult): void => {
      clearTimeout(timer);
      worker.off('message', finish).unref();
      // After a failure, Graphviz's state is not to be trusted.
      if (result.output === undefined) void worker.terminate();
      else idle = worker.off('error', crash);
      resolve(result);
    };
    const crash = (error: Error): void => finish({ error: error.message });
    const timer = setTimeout(() => finish({ error: `it took over ${seconds} s` }), 1000 * seconds);
    worker.on('message', finish).on('error', crash).postMessage(request);
  });
}
