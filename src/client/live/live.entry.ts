// Live reload, which `serve` adds to each page. It listens to the server's status events, reloads when the site has a
// new version, and lists the source that could not be read, or else the new findings. A reload keeps the scroll
// position and the open <details>.
import type { Status } from '../../serve/live.ts';
import { element } from '../dom.ts';

interface ViewState {
  url: string;
  top: number;
  /** Whether each <details> was open, in document order. */
  open: boolean[];
}

const VIEW_STATE_KEY = 'gosurface-place';
const SHOWN_PROBLEMS = 5;

const script = document.currentScript as HTMLScriptElement;
let events: EventSource | undefined;
let banner: HTMLElement | undefined;

function allDetails(): HTMLDetailsElement[] {
  return [...document.querySelectorAll('details')];
}

function reloadKeepingView(): void {
  const state: ViewState = { url: location.href, top: scrollY, open: allDetails().map(({ open }) => open) };
  try {
    sessionStorage.setItem(VIEW_STATE_KEY, JSON.stringify(state));
  } finally {
    location.reload();
  }
}

function restoreViewState(): void {
  const state = JSON.parse(sessionStorage.getItem(VIEW_STATE_KEY) ?? 'null') as ViewState | null;
  sessionStorage.removeItem(VIEW_STATE_KEY);
  if (state?.url !== location.href) return;
  if (state.open.length === allDetails().length)
    allDetails().forEach((details, index) => (details.open = state.open[index]));
  const scroll = (): void => scrollTo({ top: state.top, behavior: 'instant' });
  scroll();
  // Scroll again after loading, when the browser may have jumped to the URL's fragment.
  addEventListener('load', scroll);
}

function showStatus({ problems, findings = [] }: Status): void {
  banner?.remove();
  if (problems.length > 0) showBanner('Some source could not be read', problems, 'alert');
  else if (findings.length > 0) showBanner('New since the preview started', findings, 'status');
}

function showBanner(title: string, problems: string[], role: 'alert' | 'status'): void {
  const more = problems.length - SHOWN_PROBLEMS;
  const lines = [...problems.slice(0, SHOWN_PROBLEMS), ...(more > 0 ? [`and ${more} more`] : [])];
  const styles = element('link', { rel: 'stylesheet', href: new URL('live.css', script.src).href });
  const dismiss = element('button', {}, 'Dismiss');
  dismiss.addEventListener('click', () => banner?.remove());
  const list = element('ul', {}, ...lines.map((line) => element('li', {}, line)));
  banner = element('div', {}, styles, element('strong', {}, title), dismiss, list);
  banner.id = 'gosurface-problems';
  banner.setAttribute('role', role);
  document.body.append(banner);
}

/** Connects to the server only while the tab is visible, because a browser allows six connections to a host. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL('live.events', script.src));
  events.addEventListener('message', ({ data }) => {
    const status = JSON.parse(data as string) as Status;
    if (status.version !== '' && status.version !== script.dataset.version) reloadKeepingView();
    else showStatus(status);
  });
}

document.addEventListener('visibilitychange', listenWhileVisible);
listenWhileVisible();
restoreViewState();
