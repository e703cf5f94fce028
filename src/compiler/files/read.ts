// Turning a file, however it was saved, into text.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

type Encoding = 'utf-16le' | 'utf-16be' | 'bytes' | 'binary';

const HEAD_SIZE = 8000;

const isControl = (code: number): boolean => code < 9 || (code > 13 && code < 27) || (code > 27 && code < 32);

function encodingOf(head: Buffer): Encoding {
  if (head[0] == 0xff && head[1] == 0xfe) return 'utf-16le';
  if (head[0] == 0xfe && head[1] == 0xff) return 'utf-16be';
  if (!head.includes(0)) return 'bytes';

  // With no mark, UTF-16 shows in the markup's ASCII, where every second byte is 0.
  const units = Array.from({ length: head.length >> 1 }, (_, index) => head.readUInt16LE(index * 2));
  const isText = (codes: number[]): boolean =>
    !codes.some(isControl) && codes.filter((code) => code < 128).length * 4 > codes.length;
  if (isText(units)) return 'utf-16le';
  if (isText(units.map((unit) => (unit >> 8) | ((unit & 255) << 8)))) return 'utf-16be';
  // A stray NUL does not make a source file binary.
  return head.filter(isControl).length * 100 > head.length ? 'binary' : 'bytes';
}

/** Reads only the start of the file. */
export function isBinary(path: string): boolean {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(HEAD_SIZE);
    return encodingOf(head.subarray(0, readSync(file, head))) == 'binary';
  } finally {
    closeSync(file);
  }
}

/** Undefined for a binary file. Tokens are ASCII, so it does not matter which legacy code page a file is in. */
export function readText(path: string): string | undefined {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes.subarray(0, HEAD_SIZE));
  if (encoding == 'binary') return;
  const text =
    encoding == 'bytes'
      ? bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
      : (encoding == 'utf-16le' ? bytes : bytes.subarray(0, bytes.length & ~1).swap16()).toString('utf16le');
  return text.replace(/^\uFEFF/, '');
}
