// Decoding a file so that encoding it again gives the very same bytes, its byte order mark included.
import { isUtf8 } from 'node:buffer';
import { decode, encodingOf } from '../../files/read.js';

export interface Decoded {
  text: string;
  encode: (text: string) => Buffer;
}

/** Undefined for a binary file. A legacy code page is read as Latin-1, which keeps every byte. We only add ASCII. */
export function decodeFile(bytes: Buffer): Decoded | undefined {
  const encoding = encodingOf(bytes);
  if (encoding === 'binary') return;
  const singleBytes = isUtf8(bytes) ? 'utf8' : 'latin1';
  return {
    // A copy, because decoding may swap the bytes.
    text: decode(Buffer.from(bytes), encoding),
    encode(text) {
      if (encoding === 'bytes') return Buffer.from(text, singleBytes);
      const units = Buffer.from(text, 'utf16le');
      return encoding === 'utf-16be' ? units.swap16() : units;
    },
  };
}
