// The search script, which launcher.ts loads when search is first opened.
import type { DataScript } from '../dom.ts';
import { SearchBox } from './box.ts';
import { createKeysDialog } from './dialogs.ts';
import type { OpenView } from './launcher.ts';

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
