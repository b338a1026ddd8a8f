// Search on a real build of the standard library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import type { Package } from '../../src/model/model.ts';
import { watchFaults } from '../support/browser.ts';
import { go, withoutGo } from '../support/go.ts';
import { seededRandom } from '../support/random.ts';
import { EXAMPLE } from '../support/run.ts';
import { builtSite, hostSite } from '../support/site.ts';
import { idOf, searchBox } from './search-box.ts';

/** A query, and its first hit. */
const NAME_CASES: [string, string | RegExp][] = [
  ['Reader', 'io#Reader'],
  ['reader', 'io#Reader'],
  ['io.reader', 'io#Reader'],
  ['Writer', 'io#Writer'],
  ['bufio.Reader', 'bufio#Reader'],
  ['ReadAll', 'io#ReadAll'],
  ['ioutil.ReadAll', 'io/ioutil#ReadAll'],
  ['ReadFile', 'os#ReadFile'],
  ['http.Get', 'net/http#Get'],
  ['HTTP.GET', 'net/http#Get'],
  ['Client.Do', 'net/http#Client.Do'],
  ['http.Client.Do', 'net/http#Client.Do'],
  ['(*http.Client).Do', 'net/http#Client.Do'],
  ['http client do', 'net/http#Client.Do'],
  ['Request.Header', 'net/http#Request.Header'],
  ['TCPConn.Read', 'net#TCPConn.Read'],
  ['ReadCloser.Close', /#ReadCloser\.Close$/],
  ['Marshaler', /#Marshaler$/],
  ['json.Marshal', 'encoding/json#Marshal'],
  ['json.Marshaler', 'encoding/json#Marshaler'],
  ['Println', 'fmt#Println'],
  ['Context', 'context#Context'],
  ['Mutex', 'sync#Mutex'],
  ['Buffer', 'bytes#Buffer'],
  ['Duration', 'time#Duration'],
  ['EOF', 'io#EOF'],
  ['Time', 'time#Time'],
  ['time', 'time'],
  ['error', 'builtin#error'],
  ['json', 'encoding/json'],
  ['net/http', 'net/http'],
  ['http/httptest', 'net/http/httptest'],
  ['crypto/rand.Int', 'crypto/rand#Int'],
  ['math/rand/v2.Int', 'math/rand/v2#Int'],
  ['ListenAndS', 'net/http#ListenAndServe'],
  ['strings.HasPre', 'strings#HasPrefix'],
  ['StatusNotF', 'net/http#StatusNotFound'],
  ['NRWC', 'net/http#NewRequestWithContext'],
  ['NewReqWith', 'net/http#NewRequestWithContext'],
  ['RequestWith', 'net/http#NewRequestWithContext'],
  ['arshalInd', 'encoding/json#MarshalIndent'],
  ['Unmarshl', /^encoding\/\w+#Unmarshal$/],
  ['json.Unmarshl', 'encoding/json#Unmarshal'],
  ['WaitGruop', 'sync#WaitGroup'],
  ['contxt.WithTimeout', 'context#WithTimeout'],
  ['kind:func Reader', /#Reader\w+$|#\w+Reader$/],
  ['is:deprecated ReadAll', 'io/ioutil#ReadAll'],
  ['badge:sealed TB', 'testing#TB'],
  ['io.Reader -> []byte', 'io#ReadAll'],
  ['string -> time.Duration', 'time#ParseDuration'],
  ['[]string, string -> string', 'strings#Join'],
  ['Writer, Reader -> int64', 'io#Copy'],
  ['Writer, _ -> int64', 'io#Copy'],
  ['[]T -> T', 'slices#Max'],
  ['Client, Request -> Response', 'net/http#Client.Do'],
];

const PROSE_CASES: [string, string | RegExp][] = [
  ['wraps the basic Read method', 'io#Reader'],
  ['reader/writer mutual exclusion lock', 'sync#RWMutex'],
  ['pauses the current goroutine', 'time#Sleep'],
  ['replies to the request with a redirect', 'net/http#Redirect'],
  ['simple Unicode case-folding', /^(bytes|strings)#EqualFold$/],
  ['elapsed time between two instants', 'time#Duration'],
  ['two-phase garbage nonsense zzqx', ''],
];

const reason = withoutGo();
test.skip(!!reason, String(reason));

let folder: string;
let site: Awaited<ReturnType<typeof hostSite>>;
let page: Page;
let faults: string[];

test.beforeAll(async ({ browser }) => {
  folder = builtSite(EXAMPLE, ['std']);
  site = await hostSite(folder, '/a/b/');
  page = await browser.newPage();
  faults = await watchFaults(page, site.url);
  await page.goto(`${site.url}errors/index.html`);
  await searchBox(page).open();
});

test.afterAll(() => site?.close());

async function firstHit(query: string) {
  const box = searchBox(page);
  await box.search(query);
  return (await box.options.count()) === 0 ? '' : idOf(await box.options.first().getAttribute('href'), site.url);
}

// One test for all cases: Playwright starts over after a failure, and would build the site again.
test('finds the expected first hit', async () => {
  for (const [query, expected] of [...NAME_CASES, ...PROSE_CASES]) {
    const hit = expect.soft(await firstHit(query), query);
    if (typeof expected === 'string') hit.toBe(expected);
    else hit.toMatch(expected);
  }
  expect(faults).toEqual([]);
});

function sampleOfSymbols(count: number) {
  const paths = go(['list', '-f', '{{if .GoFiles}}{{.ImportPath}}{{end}}', 'std']).split('\n');
  const symbols = paths
    .filter((path) => path && !path.startsWith('vendor/'))
    .flatMap((path) => {
      const pkg: Package = JSON.parse(readFileSync(join(folder, path, 'index.json'), 'utf8'));
      return (pkg.symbols ?? []).map(({ name }) => ({ path, name, qualified: `${pkg.name}.${name}` }));
    });
  const random = seededRandom(6);
  return random.list(count, count, () => random.pick(symbols));
}

/** Types the queries inside the page: a round trip for each of a thousand would take minutes. */
function firstHits(queries: string[]) {
  return searchBox(page).input.evaluate(async (input: HTMLInputElement, typed) => {
    const hits = [];
    for (const query of typed) {
      input.value = query;
      input.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve));
      const first = document.querySelector('[role=option]');
      hits.push({ href: first?.getAttribute('href') ?? '', name: first?.querySelector('.search-name')?.textContent });
    }
    return hits;
  }, queries);
}

test('finds 500 random names by package name, and that very symbol by import path', async () => {
  const sample = sampleOfSymbols(500);
  const byName = await firstHits(sample.map(({ qualified }) => qualified));
  expect(byName.map(({ name }) => name)).toEqual(sample.map(({ qualified }) => qualified));
  const byPath = await firstHits(sample.map(({ path, name }) => `${path}.${name}`));
  expect(byPath.map(({ href }) => idOf(href, site.url))).toEqual(sample.map(({ path, name }) => `${path}#${name}`));
});

test('a name in a package of several pages opens at its symbol', async () => {
  await searchBox(page).search('syscall.WaitStatus.Exited');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.url()).toMatch(/#WaitStatus\.Exited$/);
  await expect(page.locator('[id="WaitStatus.Exited"]')).toBeInViewport();
  await searchBox(page).open();
});

test('a passage opens at its symbol', async () => {
  await searchBox(page).search('pauses the current goroutine');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.url()).toBe(`${site.url}time/index.html#Sleep`);
  await expect(page.locator('#Sleep')).toBeInViewport();
  expect(faults).toEqual([]);
});
