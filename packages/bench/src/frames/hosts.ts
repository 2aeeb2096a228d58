// Where a frame loop is played, and how each place tells of full garbage collections.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { constants, PerformanceObserver, type NodeGCPerformanceDetail } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { inPage } from '../harness/in-page';
import { FIRST_FRAME, LAST_FRAME, play, type Run, type Script } from './play';
import type { Library } from './worlds';

export type WatchedRun = Run & { fullCollections: number };

export interface Host {
  /** Plays a script several times over. */
  (script: Script, runs: number): Promise<WatchedRun[]>;
  place: string;
}

const FULL_COLLECTION = 'MajorGC';

function countFullCollections(events: { name: string; ts: number }[]): number {
  const timesOf = (name: string) => events.filter((each) => each.name === name).map(({ ts }) => ts);
  const [[first], [last]] = [FIRST_FRAME, LAST_FRAME].map(timesOf);
  if (!(first < last)) throw new Error('The marks around the frames were not reported.');
  return timesOf(FULL_COLLECTION).filter((time) => time >= first && time <= last).length;
}

async function repeat(runs: number, run: () => Promise<WatchedRun>): Promise<WatchedRun[]> {
  const done = [];
  while (done.length < runs) done.push(await run());
  return done;
}

const playInNode = (script: Script, runs: number, dyn?: Library) =>
  repeat(runs, async () => {
    const events: { name: string; ts: number }[] = [];
    const observer = new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) {
        const { detail } = entry as { detail?: NodeGCPerformanceDetail };
        const isFull = detail?.kind === constants.NODE_PERFORMANCE_GC_MAJOR;
        events.push({ name: isFull ? FULL_COLLECTION : entry.name, ts: entry.startTime });
      }
    });
    observer.observe({ entryTypes: ['gc', 'mark'] });
    const run = await play(script, dyn);
    // Entries reach the observer a few turns of the event loop later.
    await setTimeout(20);
    observer.disconnect();
    return { ...run, fullCollections: countFullCollections(events) };
  });

export const inNode: Host = Object.assign(playInNode, { place: 'Node' });

function playCommonJs(script: Script, runs: number) {
  const load = createRequire(import.meta.url);
  const dyn = { ...load('@dyn/core'), ...load('@dyn/kd-tree'), ...load('@dyn/r-tree') };
  return playInNode(script, runs, dyn);
}

/** Node, and Chromium if it is installed. With `commonjs`, only Node, which `require`s `dyn`. */
export function hostsAtHand(commonjs = false): Host[] {
  if (commonjs) return [Object.assign(playCommonJs, { place: 'Node, CommonJS' })];
  if (findChromium()) return [inNode, Object.assign(playInChromium, { place: 'Chromium' })];
  if (!process.env.DYN_CONTENDER) {
    console.error('Chromium is not on PATH, so only Node is measured. Set CHROMIUM to its file.');
  }
  return [inNode];
}

export function findChromium(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? files.find((file) => existsSync(file));
}

function playInChromium(script: Script, runs: number): Promise<WatchedRun[]> {
  const categories = ['devtools.timeline', 'blink.user_timing'];
  return inPage(findChromium(), new URL('../frames/play.mjs', import.meta.url), (page, browser) =>
    repeat(runs, async () => {
      await browser.startTracing(page, { categories });
      const call = `import('/program.js').then(({ play }) => play(${JSON.stringify(script)}))`;
      const run = await page.evaluate<Run>(call);
      const trace = JSON.parse(String(await browser.stopTracing()));
      const events: { name: string; ts: number; pid: number }[] = trace.traceEvents;
      const pid = events.find(({ name }) => name === FIRST_FRAME)?.pid;
      const ofPage = events.filter((event) => event.pid === pid);
      return { ...run, fullCollections: countFullCollections(ofPage) };
    }),
  );
}
