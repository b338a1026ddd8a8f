// The script of every page. It adds behaviour to the HTML that render/html wrote, which it finds by class, id and data
// attribute. Every page must be fully readable without it, and it loads nothing more until the reader asks.
import { setUpHoverCards } from '../hover-cards/cards.ts';
import { setUpSearch } from '../search/launcher.ts';
import { setUpAnchors } from './anchors.ts';
import { setUpCopying } from './copy.ts';
import { setUpFilter } from './filter.ts';
import { setUpMenuTree } from './menu.ts';
import { setUpNavigation, setUpOutline } from './navigation.ts';
import { setUpThemeToggle } from './theme.ts';

setUpHoverCards();
setUpSearch();
setUpThemeToggle();
setUpFilter();
setUpAnchors();
setUpOutline();
setUpNavigation();
setUpMenuTree();
setUpCopying();
