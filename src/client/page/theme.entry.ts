// Applies the saved theme. This script blocks rendering, so that no page is painted in the wrong theme.
import { applySavedTheme } from './theme.ts';

document.documentElement.classList.add('js');
applySavedTheme();
