// What a screen reader says. It would spell letters out, so it gets each word from the stylesheet instead.

const SAID = 'data-said';

export function voiceWords(run: Element): void {
  for (const word of run.querySelectorAll<HTMLElement>('xyz-word')) {
    // A translator may have changed the text since the last time.
    word.style.setProperty('--_xyz-said', `"${CSS.escape(word.textContent)}"`);
    if (word.hasAttribute(SAID)) continue;
    word.setAttribute(SAID, '');
    for (const letter of word.children) letter.setAttribute('aria-hidden', 'true');
  }
}
