// Browsers refuse fetch() and modules from file://, so data travels as a classic script that leaves its value on its
// own element.

export interface DataScript<T> extends HTMLScriptElement {
  payload?: T;
}

/** The text of a script that hands over `value`, which must have no keys of a user's choosing, such as `__proto__`. */
export function dataScript(value: unknown): string {
  return `document.currentScript.payload=${JSON.stringify(value)}\n`;
}

/** In the browser: runs a script, and gives what it hands over. */
export function loadScript<T>(url: string): Promise<T> {
  const script: DataScript<T> = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      if (script.payload) resolve(script.payload);
      else reject(new Error(`cannot load ${url}`));
    };
    script.src = url;
    document.head.append(script);
  });
}
