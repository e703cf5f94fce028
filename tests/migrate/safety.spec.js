// Only the matched text of a file changes, and a failure changes no file.
import { spawnSync } from 'node:child_process';
import { chmodSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { withFolder } from '../support/on-demand.js';
import { command, migrate, readFolder } from './harness.js';

const BEFORE = ['<link rel="stylesheet" href="https://example.test/animate.css">', '<p class="animated fadeIn">'];
const AFTER = ['<link rel="stylesheet" href="xyz.css">', '<p class="xyz-in" xyz="fade duration-10">'];

const pageOf = ([link, element], text = '', end = '\n', indent = '') =>
  ['<head>', indent + link, '</head><body>', `${indent}${text}${element}${text} `, '</body>'].join(end);

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace(/[^\0-\xff]/g, '\x80'), 'latin1'),
};

test('encodings, marks, line ends, indentation and the text around stay byte for byte', async () => {
  const ways = fc.record({
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    text: fc
      .array(fc.constantFrom('é', '€', '😀', '日本', '&amp;', '"', "'", '\t', 'wow', '\r\n', '$&'))
      .map((all) => all.join('')),
    end: fc.constantFrom('\n', '\r\n', '\r', ''),
    indent: fc.constantFrom('', '\t', '    '),
  });
  const files = fc.sample(ways, { seed: 7, numRuns: 60 });
  const bytesOf = (lines) =>
    Object.fromEntries(
      files.map(({ encoding, text, end, indent }, index) => [
        `${index}.html`,
        ENCODINGS[encoding](pageOf(lines, text, end, indent)),
      ]),
    );
  const { bytes } = await migrate(bytesOf(BEFORE));
  for (const [name, expected] of Object.entries(bytesOf(AFTER))) {
    expect(bytes[name].toString('latin1'), name).toBe(expected.toString('latin1'));
  }
});

test('a file keeps its permissions, and a symbolic link stays one', () =>
  withFolder({ 'real.html': pageOf(BEFORE) }, (folder) => {
    chmodSync(join(folder, 'real.html'), 0o664);
    symlinkSync('real.html', join(folder, 'link.html'));
    expect(command(folder, '--migrate', '--write', 'link.html').status).toBe(0);
    expect(String(readFolder(folder)['real.html'])).toBe(pageOf(AFTER));
    expect([statSync(join(folder, 'real.html')).mode & 0o777, readlinkSync(join(folder, 'link.html'))]).toEqual([
      0o664,
      'real.html',
    ]);
  }));

test('if one file cannot be written, none is changed', () =>
  withFolder({ 'a.html': pageOf(BEFORE), 'xyz.css': 'body { color: red }' }, (folder) => {
    const before = readFolder(folder);
    const { status, stderr } = command(folder, '--migrate', '--write');
    expect([status, readFolder(folder)]).toEqual([1, before]);
    expect(stderr).toMatch(/xyz.css cannot be written: .* No file was changed. Choose other files with -o/);
    expect(command(folder, '--migrate', '--write', '-o', 'css/motion.css').status).toBe(0);
    expect(String(readFolder(folder)['a.html'])).toContain('href="css/motion.css"');
  }));

test('wrong flags and globs get an error that names the fix', () =>
  withFolder({ 'a.html': '<p>' }, (folder) => {
    expect(command(folder, '--write').stderr).toContain('--write only works with --migrate');
    expect(command(folder, '--migrate', '--watch').stderr).toContain('does not work with --watch');
    expect(command(folder, '--migrate', '*.php').stderr).toContain('"*.php" matches no file');
    expect(command(folder, '--migrate').stdout).toContain('No use of AOS');
  }));

test('a build does not load the parsers', () =>
  withFolder(
    { 'a.html': '<p xyz="fade">', 'list.cjs': "process.on('exit', () => console.error(Object.keys(require.cache)))" },
    (folder) => {
      const loadedBy = (...words) =>
        spawnSync(process.execPath, ['-r', './list.cjs', resolve('dist/compiler/cli.cjs'), ...words], {
          cwd: folder,
          encoding: 'utf8',
        }).stderr;
      expect(loadedBy('--migrate')).toContain('migrate.cjs');
      expect(loadedBy()).not.toContain('migrate.cjs');
    },
  ));
