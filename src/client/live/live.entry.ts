// In the preview's pages: reloads when the source has changed, and shows what could not be read.
import type { Status } from '../../serve/live.ts';
import { element } from '../page/dom.ts';

interface Place {
  url: string;
  top: number;
  /** Which folds were open, in the page's order. */
  open: boolean[];
}

const PLACE_KEY = 'gosurface-place';
const SHOWN_PROBLEMS = 5;

const script = document.currentScript as HTMLScriptElement;
let events: EventSource | undefined;
let banner: HTMLElement | undefined;

function folds(): HTMLDetailsElement[] {
  return [...document.querySelectorAll('details')];
}

function reloadInPlace(): void {
  const place: Place = { url: location.href, top: scrollY, open: folds().map(({ open }) => open) };
  try {
    sessionStorage.setItem(PLACE_KEY, JSON.stringify(place));
  } finally {
    location.reload();
  }
}

function restorePlace(): void {
  const place = JSON.parse(sessionStorage.getItem(PLACE_KEY) ?? 'null') as Place | null;
  sessionStorage.removeItem(PLACE_KEY);
  if (place?.url !== location.href) return;
  if (place.open.length === folds().length) folds().forEach((fold, index) => (fold.open = place.open[index]));
  const scroll = (): void => scrollTo({ top: place.top, behavior: 'instant' });
  scroll();
  // By then the browser may have jumped to the URL's fragment.
  addEventListener('load', scroll);
}

function showProblems(problems: string[]): void {
  banner?.remove();
  if (problems.length === 0) return;
  const more = problems.length - SHOWN_PROBLEMS;
  const lines = [...problems.slice(0, SHOWN_PROBLEMS), ...(more > 0 ? [`and ${more} more`] : [])];
  const styles = element('link', { rel: 'stylesheet', href: new URL('live.css', script.src).href });
  const dismiss = element('button', {}, 'Dismiss');
  dismiss.addEventListener('click', () => banner?.remove());
  const list = element('ul', {}, ...lines.map((line) => element('li', {}, line)));
  banner = element('div', {}, styles, element('strong', {}, 'Some source could not be read'), dismiss, list);
  banner.id = 'gosurface-problems';
  banner.setAttribute('role', 'alert');
  document.body.append(banner);
}

/** A browser opens six connections to a host at most, so hidden tabs give theirs up. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL('live', script.src));
  events.addEventListener('message', ({ data }) => {
    const status = JSON.parse(data as string) as Status;
    if (status.version !== '' && status.version !== script.dataset.version) reloadInPlace();
    else showProblems(status.problems);
  });
}

document.addEventListener('visibilitychange', listenWhileVisible);
listenWhileVisible();
restorePlace();
