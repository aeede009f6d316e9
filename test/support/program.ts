// Runs the built program from outside, in a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const PROGRAM = resolve('bin/cycles.js');
export const sample = (name) => resolve('samples', name);

export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'cycles-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    cwd,
    /** Takes the arguments as an array, or as one string of words. */
    run(args, { env, ...options } = {}) {
      const words = typeof args === 'string' ? args.split(' ') : args;
      const defaults = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...env } };
      return spawnSync(process.execPath, [PROGRAM, ...words], { ...defaults, ...options });
    },
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    list: (folder = '.') => readdirSync(join(cwd, folder)).sort(),
  };
}
