// How soon the search box answers a keystroke on a huge site, in Chromium.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Page, chromium } from '@playwright/test';
import { findBrowser } from '../test/browser.ts';
import { buildOnce } from './builds.ts';
import { prepare } from './inputs.ts';
import { median } from './measure.ts';

const QUERIES = ['ec2.RunInstancesInput', 'describeinstances', 's3 put object', 'Config.Region', 'gbli', 'Strnig'];
const SPLIT_PACKAGE = 'github.com/aws/aws-sdk-go/service/ec2/index.html';
const SYMBOL = 'EC2.RunInstances';
const TYPING_MILLISECONDS = 150;

export async function benchSearch(rounds: number): Promise<void> {
  const { cwd, pattern } = prepare('aws');
  const { out } = await buildOnce(cwd, pattern);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-background-networking'] });
  try {
    const page = await browser.newPage();
    // From a file there is no full-text search, so this is the names alone.
    await page.goto(`${pathToFileURL(join(out, SPLIT_PACKAGE))}#${SYMBOL}`);
    await page.waitForURL(/part-\d+\.html/);
    await page.locator(`[id="${SYMBOL}"]:target`).waitFor();
    const opening = await millisecondsToOpen(page);
    const times = await keystrokes(page, Array.from({ length: rounds }, () => QUERIES).flat());
    console.log(
      `aws search: ready in ${opening.toFixed(0)} ms; ${times.length} keystrokes, ` +
        `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
    );
  } finally {
    await browser.close();
  }
}

async function millisecondsToOpen(page: Page): Promise<number> {
  const start = performance.now();
  await page.keyboard.press('/');
  await page.locator('[role=listbox][aria-busy=false]').waitFor({ state: 'attached' });
  return performance.now() - start;
}

/** From each key's press to the end of the first frame that has its results. */
async function keystrokes(page: Page, queries: string[]): Promise<number[]> {
  const times = await page.evaluateHandle(() => {
    const measured: number[] = [];
    const afterFrame = (): Promise<unknown> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    document.addEventListener(
      'keydown',
      async ({ timeStamp }) => {
        do await afterFrame();
        while (document.querySelector('[role=listbox][aria-busy=true]'));
        measured.push(performance.now() - timeStamp);
      },
      true,
    );
    return measured;
  });
  for (const query of queries) {
    await page.getByRole('combobox', { name: 'Search' }).selectText();
    await page.keyboard.type(query, { delay: TYPING_MILLISECONDS });
  }
  return times.jsonValue();
}
