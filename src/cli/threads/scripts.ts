import { join } from 'node:path';

/** The build puts each worker's script beside the program's. */
export function workerScript(name: string): string {
  return join(__dirname, `${name}.cjs`);
}
