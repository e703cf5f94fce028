// Each feature as a piece of a page, with steps that use it. A journal of the steps tells how a page behaves.

const SLOW = 'ease-linear duration-30';

/** `needs` are the parts that the feature asks for. A step runs in the page. */
export const FEATURES = {
  buttons: {
    needs: [],
    html: `<button id="opener" data-xyz-toggle="#menu">Menu</button><nav id="menu" xyz="fade up-2 ${SLOW}" hidden>Home</nav>`,
    steps: [() => document.querySelector('#opener').click(), () => document.querySelector('#opener').click()],
  },
  swap: {
    needs: [],
    html: `<div xyz="fade small ${SLOW}"><p id="day">Day</p><p id="night" hidden>Night</p></div>
      <script>window.swapSides = () => XYZ.swap('#day', '#night')</script>`,
    steps: [() => void window.swapSides()],
  },
  dialogs: {
    needs: ['dialogs'],
    html: `<dialog id="ask" xyz="fade big ${SLOW}"><form method="dialog"><button id="yes">Yes</button></form></dialog>
      <script>window.openDialog = () => XYZ.enter('#ask')</script>`,
    steps: [() => void window.openDialog(), () => document.querySelector('#yes').click()],
  },
  expand: {
    needs: ['expand'],
    html: `<div style="display: grid; gap: 20px"><button id="more" data-xyz-toggle="#answer">More</button>
      <p id="answer" xyz="expand-height ${SLOW}" hidden>Yes</p><p>After</p></div>`,
    steps: [() => document.querySelector('#more').click()],
  },
  text: {
    needs: ['text'],
    html: `<h2 id="headline" data-xyz-split="letters" xyz="fade down stagger-1 ${SLOW}">Hi you</h2>
      <script>window.hideHeadline = () => XYZ.leave('#headline')</script>`,
    steps: [() => void window.hideHeadline()],
  },
  lists: {
    needs: ['lists'],
    html: `<ul id="list" data-xyz-group xyz="fade left ${SLOW}"><li>One</li><li>Two</li><li>Three</li></ul>`,
    steps: [() => document.querySelector('#list li').remove()],
  },
  play: {
    needs: ['play'],
    html: `<p id="field">Code</p><script>const { play } = XYZ; window.refuse = () => play('#field', { xyz: 'shake duration-30' })</script>`,
    steps: [() => void window.refuse()],
  },
  cross: {
    needs: ['cross'],
    html: `<div xyz="fade ${SLOW}"><p id="brief">One</p><p id="lengthy" hidden>One<br>Two</p></div>
      <script>window.switchTab = () => XYZ.swap('#brief', '#lengthy', { mode: 'cross' })</script>`,
    steps: [() => void window.switchTab()],
  },
  sequence: {
    needs: ['sequence'],
    html: `<button id="tell" data-xyz-toggle="#story">Tell</button>
      <div id="story" data-xyz-sequence xyz="fade ${SLOW}" hidden><p class="xyz-nested">One</p><p class="xyz-nested">Two</p></div>`,
    steps: [() => document.querySelector('#tell').click()],
  },
  shared: {
    needs: ['shared'],
    html: `<div xyz="${SLOW}"><div><hr id="line" data-xyz-shared="line"></div><div id="there">There</div></div>`,
    steps: [() => document.querySelector('#there').append(document.querySelector('#line'))],
  },
  reveal: {
    needs: ['reveal'],
    html: `<div style="height: 2000px"></div><p id="card" data-xyz-reveal xyz="fade right-100% ${SLOW}">Card</p>`,
    steps: [
      async () => {
        document.querySelector('#card').scrollIntoView();
        while (document.querySelector('#card[data-xyz-waiting]')) await probe.frame();
      },
      () => scrollTo(0, 0),
    ],
  },
};

export const pageWith = (names) => names.map((name) => FEATURES[name].html).join('\n');

/** Runs in the page: how everything is drawn a third of the way through the motion, and after it. */
export async function observe() {
  const look = () => [
    document.documentElement.scrollWidth,
    ...[...document.querySelectorAll('body *:not(script)')].map((element) =>
      [element.localName, probe.shown(element), probe.pose(element).opacity, ...probe.box(element)].join(' '),
    ),
  ];
  await probe.settle();
  probe.seek(1000);
  const during = look();
  probe.finish();
  await probe.settle();
  return { during, after: look(), classes: probe.texts('.xyz-in, .xyz-out, .xyz-appear').length };
}

export async function journalOf(page, steps) {
  const journal = [await page.evaluate(observe)];
  for (const step of steps) journal.push(await page.evaluate(`Promise.resolve((${step})()).then(${observe})`));
  return journal;
}

export const stepsOf = (names) => names.flatMap((name) => FEATURES[name].steps);
