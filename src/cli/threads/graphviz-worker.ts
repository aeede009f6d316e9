// The thread in which the embedded Graphviz runs, so that it can be stopped.
import { parentPort } from 'node:worker_threads';
import { instance } from '@viz-js/viz';
import type { LayoutRequest, LayoutResult } from './graphviz.js';

const loading = instance();

parentPort?.on('message', async ({ source, ...options }: LayoutRequest) => {
  const { output, errors } = (await loading).render(source, options);
  const result: LayoutResult = { output, error: errors.find(({ level }) => level === 'error')?.message };
  parentPort?.postMessage(result);
});
