import { expect, test } from './packed.js';

const BOTH = ['-o', 'xyz.css', '--script', 'xyz.js'];
const chosenIn = (stderr) => /xyz\.js, with (.*)/.exec(stderr)?.[1];

for (const [name, text, chosen] of [
  ['a.html', '<p class="xyz-in" xyz="expand-height"><dialog></dialog>', 'no parts'],
  [
    'a.html',
    '<!-- <ul data-xyz-group> --><code>&lt;p data-xyz-split&gt;</code><p data-xyz-reveal>',
    'the parts sideways, reveal',
  ],
  [
    'a.erb',
    '<%= tag.button data: { xyz_toggle: "#a" } %><%= tag.dialog %>',
    'toggle buttons and the parts dialogs, sideways',
  ],
  ['a.js', 'window.XYZ?.enter(a); name.split(" "); video.play()', 'enter() and the part sideways'],
  [
    'a.js',
    'const motion = window.XYZ; motion.split("h1"); list.dataset.xyzGroup = ""',
    'split() and the parts sideways, text, lists',
  ],
]) {
  test(`--script lists what it chose for ${text}`, ({ site }) => {
    site.write({ [name]: text });
    expect(chosenIn(site.run(...BOTH).stderr)).toBe(chosen);
  });
}

test('--safelist and the config add parts, by name or by attribute', ({ site }) => {
  site.write({
    'a.html': '<p xyz="pop">',
    'x.json': '{ "safelist": ["text"], "phrases": { "pop": "expand-height" } }',
  });
  const { stderr } = site.run(...BOTH, '-c', 'x.json', '--safelist', 'data-xyz-toggle');
  expect(chosenIn(stderr)).toBe('toggle buttons, split() and the parts expand, sideways, text');
  expect(site.read('xyz.css')).toContain('xyz-piece');
});

for (const [attribute, modes] of [
  ['data-xyz-reveal="repeat"', 'appear'],
  ['data-xyz-reveal="mirror"', 'out appear'],
  ['data-xyz-reveal="{{ how }}"', 'out appear'],
  ['data-xyz-reveal data-xyz-group', 'in out appear'],
]) {
  test(`beside its script, the stylesheet for ${attribute} has only the modes that can play`, ({ site }) => {
    site.write({ 'a.html': `<p xyz="fade" ${attribute}>` });
    site.run(...BOTH);
    expect(
      site
        .read('xyz.css')
        .match(/(?<=@keyframes xyz-)\w+(?=-keyframes)/g)
        .join(' '),
    ).toBe(modes);
  });
}

test('it never scans a script of ours, wherever that lies', ({ site }) => {
  site.write({ 'a.html': '<ul data-xyz-group>' });
  site.run(...BOTH);
  site.write({ 'a.html': '<p xyz="up">', 'old/copy.js': site.read('xyz.js') });
  expect(chosenIn(site.run(...BOTH).stderr)).toBe('no parts');
});

for (const [words, message] of [
  ['-o xyz.css --script app.js', 'app.js was not written: it holds something else'],
  ['-o xyz.css --script xyz.css', '-o and --script both name "xyz.css"'],
  ['-o xyz.css --script js/', '"js/" is a folder. Give --script a file'],
  ['-o xyz.css --script', '--script needs a file after it.'],
  ['-o xyz.css --script new.js -c x.json', 'x.json cannot name the script. Give it with --script.'],
  ['-o a.html --script new.js', 'a.html was not written'],
]) {
  test(`${words} gets one line, and changes nothing`, ({ site }) => {
    const files = {
      'a.html': '<p data-xyz-reveal>',
      'xyz.css': 'last',
      'app.js': 'start()',
      'x.json': '{ "script": "a.js" }',
    };
    site.write(files);
    expect(site.run(...words.split(' '))).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect([...Object.keys(files), 'new.js'].map(site.read)).toEqual([...Object.values(files), '']);
  });
}

test('--watch writes the script again when a part comes into use', async ({ site }) => {
  site.write({ 'a.html': '<p xyz="fade">' });
  await site.watch(...BOTH);
  expect(site.read('xyz.js')).not.toContain('IntersectionObserver');
  site.write({ 'b.html': '<p data-xyz-reveal>' });
  await expect.poll(() => site.read('xyz.js')).toContain('IntersectionObserver');
});

for (const [word, lines] of [
  ['up', ['"up" is kept by:', 'a.html:2:14: <p xyz="fade up" data-xyz-reveal>']],
  ['left', ['"left" is kept by:', "effects.js:3:24: export const effect = 'left';"]],
  ['duration-3', ['"duration-3" is kept by:', 'b.jsx:1:20: <p xyz={`${effect} duration-${time}`} />']],
  ['reveal', ['"reveal" is kept by:', 'a.html:2:23: <p xyz="fade up" data-xyz-reveal>']],
  ['big', ['"big" is kept by:', 'the safelist']],
  ['right', ['"right" is not kept: no scanned file uses it. To keep it, add --safelist right']],
]) {
  test(`--why ${word}`, ({ site }) => {
    site.write({
      'a.html': '<h1>Turn right</h1>\r\n<p xyz="fade up" data-xyz-reveal>',
      'b.jsx': '<p xyz={`${effect} duration-${time}`} />',
      'effects.js': "export const side = 'right';\n\nexport const effect = 'left';",
    });
    expect(site.run('--safelist', 'big', '--why', word)).toMatchObject({ status: 0, stdout: `${lines.join('\n')}\n` });
  });
}
