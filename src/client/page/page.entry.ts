// Every page reads fully without this.
import '../hover-cards/cards.ts';
import '../search/launcher.ts';
import { setUpAnchors } from './anchors.ts';
import { setUpCopying } from './copy.ts';
import { setUpFilter } from './filter.ts';
import { setUpMenus } from './menus.ts';
import { setUpOutline } from './outline.ts';
import { setUpThemeToggle } from './theme.ts';

setUpThemeToggle();
setUpFilter();
setUpAnchors();
setUpOutline();
setUpMenus();
setUpCopying();
