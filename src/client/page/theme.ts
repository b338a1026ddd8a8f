const KEY = 'gosurface-theme';

export function applySavedTheme(): void {
  try {
    const theme = localStorage.getItem(KEY);
    if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
  } catch {
    // Storage is refused in some private modes, and then the system decides.
  }
}

/** Makes the theme button switch light and dark. Choosing the system's theme goes back to following the system. */
export function setUpThemeToggle(): void {
  const button = document.querySelector('button.theme')!;
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const showState = (): void => button.setAttribute('aria-pressed', String(isDark()));
  button.addEventListener('click', () => {
    const wantsDark = !isDark();
    if (wantsDark === system.matches) delete dataset.theme;
    else dataset.theme = wantsDark ? 'dark' : 'light';
    showState();
    try {
      if (dataset.theme) localStorage.setItem(KEY, dataset.theme);
      else localStorage.removeItem(KEY);
    } catch {
      // The choice then lasts for this page.
    }
  });
  system.addEventListener('change', showState);
  showState();
}
