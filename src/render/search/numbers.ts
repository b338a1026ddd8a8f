// Lists of whole numbers as text: a third of the size of JSON, and no escapes inside a string literal.

export type Packed = string;

// A number is written from its lowest digit up. Its last digit is taken from one range of ASCII, the rest from another.
const BASE = 32;
const LAST_DIGIT = '0'.charCodeAt(0);
const INNER_DIGIT = '^'.charCodeAt(0);
const MAX_DIGITS = 7;

export function pack(numbers: number[]): Packed {
  const bytes = new Uint8Array(numbers.length * MAX_DIGITS);
  let length = 0;
  for (let rest of numbers) {
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) bytes[length++] = INNER_DIGIT + (rest % BASE);
    bytes[length++] = LAST_DIGIT + rest;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}

export function unpack(text: Packed): Uint32Array {
  const numbers = new Uint32Array(text.length);
  let count = 0;
  let scale = 1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= INNER_DIGIT) {
      numbers[count] += (code - INNER_DIGIT) * scale;
      scale *= BASE;
    } else {
      numbers[count++] += (code - LAST_DIGIT) * scale;
      scale = 1;
    }
  }
  return numbers.subarray(0, count);
}
