// Loaded into each test page, as `probe`.
window.probe = {
  /** For WebDriver, which reports no errors itself. */
  uncaught: [],

  frame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),

  /** The animations that time drives, and not the scroll position. */
  timed: (root = document) => root.getAnimations().filter(({ timeline }) => timeline instanceof DocumentTimeline),

  /** Pauses every animation at `ms` after its start. */
  seek(ms, root = document) {
    for (const animation of probe.timed(root)) {
      animation.pause();
      animation.currentTime = ms;
    }
  },

  finish(root = document) {
    for (const animation of probe.timed(root)) animation.finish();
  },

  pose(element) {
    const { opacity, transform } = getComputedStyle(element);
    const matrix = new DOMMatrix(transform);
    const round = (value) => Math.round(value * 100) / 100 + 0;
    return { opacity: round(opacity), x: round(matrix.m41), y: round(matrix.m42), scale: round(matrix.m11) };
  },

  names: (element) => element.getAnimations().map((animation) => animation.animationName),
  delay: (element) => Math.round(parseFloat(getComputedStyle(element).animationDelay) * 1000),
  delays: (selector, root = document) => [...root.querySelectorAll(selector)].map(probe.delay),
  texts: (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent.trim()),
  shown: (element) => element.checkVisibility(),

  /** Waits for observers to report, and for what they start. */
  settle: () => probe.frame().then(probe.frame).then(probe.frame),

  /** Where an element is drawn, to the pixel. */
  box(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map((value) => Math.round(value) + 0);
  },

  /** What a promise has come to after a frame: its value, or 'pending'. */
  state: (promise) =>
    Promise.race([
      promise,
      probe
        .frame()
        .then(probe.frame)
        .then(() => 'pending'),
    ]),

  /** Calls `read` on every frame until `promise` settles. */
  async sample(promise, read) {
    const samples = [];
    let settled = false;
    promise.finally(() => (settled = true));
    while (!settled) {
      samples.push(read());
      await new Promise(requestAnimationFrame);
    }
    return samples;
  },

  /** Starts counting timers, observers and listeners. The result lists those still alive. */
  watchResources() {
    const alive = new Set();
    const { setTimeout, clearTimeout } = window;
    const timers = new Map();
    const isOurs = () => /\/dist\/|\/\.cache\//.test(new Error().stack);
    window.setTimeout = (callback, ms) => {
      const entry = { kind: 'timer' };
      const id = setTimeout(() => (alive.delete(entry), callback()), ms);
      if (isOurs()) (timers.set(id, entry), alive.add(entry));
      return id;
    };
    window.clearTimeout = (id) => (alive.delete(timers.get(id)), clearTimeout(id));
    for (const { prototype, name } of [MutationObserver, IntersectionObserver, ResizeObserver]) {
      const { observe, unobserve, disconnect } = prototype;
      const drop = (observer, target) =>
        alive.forEach(
          (entry) => entry.observer === observer && (!target || entry.target === target) && alive.delete(entry),
        );
      prototype.observe = function (target, options) {
        if (isOurs()) (drop(this, target), alive.add({ kind: name, observer: this, target }));
        observe.call(this, target, options);
      };
      prototype.unobserve = function (target) {
        drop(this, target);
        unobserve.call(this, target);
      };
      prototype.disconnect = function () {
        drop(this);
        disconnect.call(this);
      };
    }
    const { addEventListener, removeEventListener } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      const entry = { kind: `${type} listener`, target: this, listener };
      if (isOurs()) alive.add(entry);
      if (options?.once) addEventListener.call(this, type, () => alive.delete(entry), options);
      addEventListener.call(this, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      for (const entry of alive) {
        if (entry.target === this && entry.listener === listener && entry.kind === `${type} listener`)
          alive.delete(entry);
      }
      removeEventListener.call(this, type, listener, options);
    };
    return () => [...alive].map(({ kind }) => kind);
  },
};

addEventListener('error', ({ message }) => probe.uncaught.push(message));
addEventListener('unhandledrejection', ({ reason }) => probe.uncaught.push(reason.message));

// Chromium 126 never cancels a CSS animation that a script has paused, so there one is held by its rate instead.
if (navigator.userAgent.includes('Chrome/126.')) {
  CSSAnimation.prototype.pause = function () {
    this.playbackRate = 0;
  };
  for (const name of ['play', 'finish']) {
    CSSAnimation.prototype[name] = function () {
      this.playbackRate = 1;
      Animation.prototype[name].call(this);
    };
  }
}
