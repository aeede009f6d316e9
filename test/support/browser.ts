import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';

const FLAGS = '--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run';
const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
const executablePath =
  process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);
if (executablePath === undefined)
  throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its path');

const browser = await chromium.launch({ executablePath, args: FLAGS.split(' ') });
afterAll(() => browser.close());

/** Opens a file offline. `trouble` gathers errors, dialogues and any further request. */
export async function open(path, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, offline: true, ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('dialog', (dialog) => trouble.push(dialog.message()));
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(`file://${path}`);
  return { page, trouble };
}
