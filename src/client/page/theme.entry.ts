// Blocks rendering, so that no page is ever painted in the wrong theme.
import { applySavedTheme } from './theme.ts';

document.documentElement.classList.add('js');
applySavedTheme();
