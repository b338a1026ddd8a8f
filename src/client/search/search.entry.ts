// Loaded by launcher.ts when search is first opened.
import type { DataScript } from '../../render/search/data-script.ts';
import { SearchBox } from './box.ts';
import { createKeysDialog } from './keys.ts';
import type { OpenView } from './page.ts';

let box: SearchBox | undefined;
let keysDialog: HTMLDialogElement | undefined;

function showKeys(): void {
  (keysDialog ??= createKeysDialog()).showModal();
}

(document.currentScript as DataScript<OpenView>).payload = (view, earlyKeys) => {
  if (earlyKeys.includes('Escape')) return;
  if (view === 'keys') showKeys();
  else (box ??= new SearchBox(showKeys)).open(view === 'page', earlyKeys);
};
