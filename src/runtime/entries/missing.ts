// Telling the user of a part that the page needs and lacks. The entries that hold every part leave this out.
import { axisOf, isDialogOrPopover, needPart, parts, type Part } from '../core/index.js';

const reported = new Set<string>();

/** `lineFor` gives the line that adds a part, in the way that this page loads its script. */
export const warnerWith =
  (lineFor: (name: string) => string) =>
  (name: string): void => {
    if (parts.has(name) || reported.has(name)) return;
    reported.add(name);
    console.warn(`xyz: the part "${name}" is missing. Add ${lineFor(name)}`);
  };

/** It also notices what a transition needs. */
export function reporterWith(lineFor: (name: string) => string): Part {
  const onNeed = warnerWith(lineFor);
  return {
    name: 'reporter',
    onNeed,
    onShow(element) {
      if (isDialogOrPopover(element)) onNeed('dialogs');
    },
    onAnimations(_batch, animations) {
      if (animations.some(axisOf)) onNeed('expand');
    },
  };
}

export const importReporter: Part = /* @__PURE__ */ reporterWith((name) => `import 'xyz-motion/parts/${name}'`);

/** In ms after the page has loaded. By then an `async` script has run, and so has one that a loader adds next. */
const PATIENCE = 200;

/** For each name and attribute of a part, a lookout that asks for the part once an element has the attribute. */
export const lookoutsFor = (attributes: Record<string, string>): Part[] =>
  Object.entries(attributes).map(([name, attribute]) => {
    let timer: number | undefined;
    const askSoon = (): void => {
      timer ??= setTimeout(needPart, PATIENCE, name);
    };
    return {
      name: attribute,
      attribute,
      wire() {
        if (document.readyState === 'complete') askSoon();
        else addEventListener('load', askSoon, { once: true });
        return () => {};
      },
    };
  });
