// The package as a user gets it: installed outside the checkout, with no install script.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import typescript from 'typescript';
import { serve } from '../../scripts/serve.js';
import { withEachPart } from '../../scripts/surface.js';
import { writeFiles } from '../support/on-demand.js';
import { expect, test } from '../support/test.js';

/** The user's own tools. They are linked from the checkout, so that the test needs no network. */
const TOOLS = [
  'vite',
  'postcss',
  'react',
  'react-dom',
  'vue',
  'svelte',
  '@types/react',
  '@types/react-dom',
  '@types/node',
];

const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
const runTool = (cwd, path, ...words) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('node_modules', path), ...words], {
    cwd,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
};

const SOURCES = {
  'npm pack': (folder) =>
    join(folder, JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', folder))[0].filename),
  // The work tree and not HEAD, so that a change is tested before it is committed.
  'a git URL'(folder) {
    const repository = join(folder, 'repository');
    const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
    for (const file of files.filter((file) => existsSync(file))) cpSync(file, join(repository, file));
    const git = (...words) =>
      run(
        repository,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgsign=false',
        ...words,
      );
    for (const words of [['init'], ['add', '.'], ['commit', '-m', 'test']]) git(...words);
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [how, prepare] of Object.entries(SOURCES)) {
  test.describe(`from ${how}`, () => {
    test.describe.configure({ mode: 'default' });
    let folder, app, source, installed;

    test.beforeAll(() => {
      folder = realpathSync(mkdtempSync(join(tmpdir(), 'xyz-')));
      app = join(folder, 'app');
      source = prepare(folder);
      writeFiles(app, { 'package.json': '{ "name": "app", "type": "module" }' });
      run(app, 'npm', 'install', '--ignore-scripts', '--offline', '--no-audit', source);
      installed = readdirSync(`${app}/node_modules`).filter((name) => !name.startsWith('.'));
      for (const tool of TOOLS) {
        mkdirSync(dirname(`${app}/node_modules/${tool}`), { recursive: true });
        symlinkSync(resolve('node_modules', tool), `${app}/node_modules/${tool}`);
      }
    });
    test.afterAll(() => rmSync(folder, { recursive: true }));

    test('it installs nothing else, and its CDN fields name the script and the sheet', () => {
      expect(installed).toEqual(['xyz-motion']);
      const read = (path) => readFileSync(`${app}/node_modules/xyz-motion/${path}`, 'utf8');
      const { unpkg, jsdelivr, style } = JSON.parse(read('package.json'));
      expect([unpkg, jsdelivr, style].map(read)).toEqual(
        ['xyz.global.js', 'xyz.global.js', 'xyz.min.css'].map((name) => readFileSync(`dist/${name}`, 'utf8')),
      );
    });

    for (const [sheet, files, phrase, y] of [
      ['the full sheet', {}, 'up-4', -20],
      [
        'the Vite plugin',
        { 'vite.config.js': "import xyz from 'xyz-motion/vite'; export default { plugins: [xyz()] }" },
        'up-8',
        -40,
      ],
      [
        'the PostCSS plugin in a CommonJS config',
        {
          'postcss.config.cjs':
            "module.exports = { plugins: [require('xyz-motion/postcss')({ content: ['*.html'] })] }",
          'main.css': '@xyz;',
        },
        'up-6',
        -30,
      ],
    ]) {
      test(`a Vite app plays a phrase with ${sheet}`, async ({ page }) => {
        const root = join(app, phrase);
        writeFiles(root, {
          'index.html': `<p id="box" xyz="fade ${phrase} ease-linear duration-30" hidden>Hi</p><script type="module" src="main.js"></script>`,
          'main.js': `import '${files['main.css'] ? './main.css' : 'xyz-motion/xyz.css'}'; import { enter } from 'xyz-motion'; window.play = () => enter('p');`,
          ...files,
        });
        expect(runTool(root, 'vite/bin/vite.js', 'build')).toMatchObject({ status: 0, stderr: '' });
        const server = await serve(undefined, `${root}/dist`);
        try {
          await page.goto(server.url);
          await page.addScriptTag({ path: 'tests/support/probe.js' });
          expect(await page.evaluate(() => (play(), probe.seek(1500), probe.pose(box)))).toMatchObject({
            opacity: 0.5,
            y,
          });
        } finally {
          server.close();
        }
      });
    }

    for (const sass of ['sass', 'sass-2']) {
      test(`${sass} builds a sheet, with no warning`, () => {
        writeFiles(app, { 'main.scss': "@use 'pkg:xyz-motion' as * with ($xyz-utilities: 'up'); @include xyz-all;" });
        const { bin } = JSON.parse(readFileSync(`node_modules/${sass}/package.json`, 'utf8'));
        expect(runTool(app, `${sass}/${bin.sass}`, '--pkg-importer=node', 'main.scss')).toEqual({
          status: 0,
          stdout: expect.stringMatching(/\[xyz~=up-2\]\) {\s*--xyz-translate-y: -20px/),
          stderr: '',
        });
      });
    }

    // Each source takes one way of resolving, as both hold the same files.
    const [module, moduleResolution] = how === 'npm pack' ? ['node16', 'node16'] : ['esnext', 'bundler'];
    test(`every entry has strict types under ${moduleResolution}, which accept right calls and reject wrong ones`, () => {
      cpSync('tests/package/types', app, { recursive: true });
      const settings = {
        strict: true,
        jsx: 'react-jsx',
        target: 'es2022',
        lib: ['esnext', 'dom'],
        module,
        moduleResolution,
      };
      const files = ['usage.tsx', ...(module === 'node16' ? ['config.cts'] : [])].map((name) => join(app, name));
      const program = typescript.createProgram(files, typescript.convertCompilerOptionsFromJson(settings, app).options);
      // As without `skipLibCheck`, but for the declarations of the user's tools, which take most of the time.
      const checked = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(app));
      const errors = checked.flatMap((file) => typescript.getPreEmitDiagnostics(program, file));
      expect(errors.map(({ file, messageText }) => [file?.fileName, messageText])).toEqual([]);
      const entries = Object.values(withEachPart(JSON.parse(readFileSync('package.json', 'utf8')).exports));
      expect(checked.map(({ fileName }) => fileName)).toEqual(
        expect.arrayContaining(
          entries
            .flatMap((entry) => (entry.import ?? (entry.require ? entry.default : entry)).types ?? [])
            .map((path) => join(app, 'node_modules/xyz-motion', path)),
        ),
      );
    });

    if (how !== 'npm pack') return;

    test('publint has nothing to say', async () => {
      const tarball = new Uint8Array(readFileSync(source)).buffer;
      expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
    });

    test('Are the Types Wrong finds no problem', () => {
      const check = (cwd, ...words) =>
        runTool(cwd, '@arethetypeswrong/cli/dist/index.js', source, '--no-definitely-typed', ...words);
      // .attw.json leaves out the Vite plugin, which like Vite is only imported.
      for (const { status, stdout } of [check('.'), check(app, '--profile', 'esm-only', '--entrypoints', 'vite')]) {
        expect(status, stdout).toBe(0);
      }
    });
  });
}
