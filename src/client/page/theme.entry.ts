// Mends the address and applies the saved theme. This script blocks parsing, so that no link is read against the wrong
// address, and no page is painted in the wrong theme.
import { restoreAddress } from './address.ts';
import { applySavedTheme } from './theme.ts';

restoreAddress();
document.documentElement.classList.add('js');
applySavedTheme();
