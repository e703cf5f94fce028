import type { Program } from '@babel/types';

/** Offsets into the text of a file. */
export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  /** In lower case for HTML, and without a prefix that binds it, such as Vue's `:`. */
  name: string;
  writtenName: string;
  /** Template code in it is masked. */
  value: string;
  valueStart: number;
  quote: string;
  /** The whole value is an expression, as in `:class="…"` or `className={…}`. */
  isBound: boolean;
}

export interface Tag extends Range {
  name: string;
  attributes: Attribute[];
  syntax: 'html' | 'jsx';
  /** Where the end tag ends. Known for a `<script>` only. */
  elementEnd?: number;
}

export interface Script {
  program: Program;
  /** The `<script>` that holds it, if it is inline. */
  tag?: Tag;
}

/** What a parser finds in a file. */
export interface Contents {
  tags: Tag[];
  scripts: Script[];
  /** Where the file holds CSS. */
  styles: Range[];
  /** The text that could switch a library on. Comments, prose and code samples are replaced by spaces. */
  live: string;
  /** Why a script in the file could not be read. */
  parseError?: { offset: number; message: string };
}

export interface Source extends Contents {
  path: string;
  /** The path from the working folder, for messages. */
  name: string;
  text: string;
  /** Turns a text back into bytes, in the encoding that the file had. */
  encode: (text: string) => Buffer;
  /** Why the command must not change this file. It is still read, because it may need a library. */
  whyLocked?: string;
  isThirdParty?: boolean;
}
