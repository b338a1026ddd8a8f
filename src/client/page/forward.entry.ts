// The script of a page that only forwards. Unlike a refresh, it keeps the reader's anchor.
import { restoreAddress } from './address.ts';

restoreAddress();
location.replace(document.currentScript!.dataset.to + location.search + location.hash);
