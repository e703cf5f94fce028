// Turning a file, however it was saved, into text.
import { isUtf8 } from 'node:buffer';
import { readFileSync, readSync } from 'node:fs';

type Encoding = 'utf-16le' | 'utf-16be' | 'bytes' | 'binary';

const HEAD_SIZE = 8000;

/** Text has the codes from tab to carriage return, and the escape of some Japanese encodings. */
const isControl = (code: number): boolean => code < 9 || (code > 13 && code < 32 && code !== 27);

const swapBytes = (unit: number): number => (unit >> 8) | ((unit & 0xff) << 8);

export function encodingOf(bytes: Buffer): Encoding {
  const head = bytes.subarray(0, HEAD_SIZE);
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (!head.includes(0)) return 'bytes';

  // With no mark, UTF-16 shows in the markup's ASCII, where every second byte is 0.
  const units = Array.from({ length: Math.floor(head.length / 2) }, (_, index) => head.readUInt16LE(index * 2));
  const isText = (codes: number[]): boolean =>
    !codes.some(isControl) && codes.filter((code) => code < 128).length * 4 > codes.length;
  if (isText(units)) return 'utf-16le';
  if (isText(units.map(swapBytes))) return 'utf-16be';
  // A stray NUL does not make a source file binary.
  return head.filter(isControl).length * 100 > head.length ? 'binary' : 'bytes';
}

/** Nearly every file fits into this, which spares each a buffer of its own. */
const scratch = Buffer.allocUnsafe(1 << 18);

/** The start of an open file, or all of it. The next call overwrites the result. */
const readStart = (file: number): Buffer => scratch.subarray(0, readSync(file, scratch, 0, scratch.length, 0));

export const isBinary = (file: number): boolean => encodingOf(readStart(file)) === 'binary';

export function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  if (encoding === 'utf-16be') {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return wholeUnits.swap16().toString('utf16le');
  }
  // Tokens are ASCII, so it does not matter which legacy code page a file is in.
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Undefined for a binary file. */
export function readText(file: number, size: number): string | undefined {
  const start = readStart(file);
  const bytes = start.length === size ? start : readFileSync(file);
  const encoding = encodingOf(bytes);
  return encoding === 'binary' ? undefined : decode(bytes, encoding).replace(/^\uFEFF/, '');
}
