// The sites that the page-transition tests navigate.
const PROBE =
  '<!doctype html><script src="/tests/support/probe.js"></script><link rel="stylesheet" href="/dist/xyz.min.css">';
const CSS = `<style>html { scrollbar-width: none } body, h1 { margin: 0 } nav { position: fixed; top: 0; z-index: 1; background: white; height: 40px; width: 100% }
  .page { height: 4000px; padding-top: 40px } #x { margin-top: 3000px } aside { position: sticky; top: 50px }
  .photo { width: 50px; height: 50px } #b .photo { width: 200px; margin-left: 100px }</style>`;

export const routerPage = (name) => `${PROBE}${CSS}<body><main></main><script src="/.cache/apps/${name}.js"></script>`;

/** Notes what plays on arrival, as `arrival`: paused and measured half way, then finished unless `hold` is stored. */
function watchArrival() {
  const look = async () => {
    window.arrival = undefined;
    // On a busy machine the arrival could be over before it is looked at, so its animations and timers are held.
    const { setTimeout } = window;
    const { animate } = Element.prototype;
    const looked = Promise.withResolvers();
    window.setTimeout = (callback, ms) => setTimeout(ms ? () => looked.promise.then(callback) : callback, ms);
    Element.prototype.animate = function (...input) {
      const animation = animate.apply(this, input);
      animation.pause();
      return animation;
    };
    await probe.frame();
    while (document.readyState === 'loading') await probe.frame();
    await probe.frame();
    const animations = document.getAnimations();
    const poseOf = (layer) => {
      const style = getComputedStyle(document.documentElement, `::view-transition-${layer}`);
      return Math.round(new DOMMatrix(style.transform).m41);
    };
    const hasSnapshots = animations.some(({ effect }) => effect.pseudoElement);
    probe.seek(250);
    const region = document.querySelector('.page');
    window.arrival = !animations.length
      ? 'still'
      : hasSnapshots
        ? {
            old: poseOf(`old(${window.isCssOnly ? 'root' : 'xyz-old'})`),
            new: poseOf(`new(${window.isCssOnly ? 'root' : 'xyz-new'})`),
          }
        : { new: probe.pose(region).x };
    Object.assign(window, { setTimeout });
    Object.assign(Element.prototype, { animate });
    looked.resolve();
    if (!location.search.includes('hold')) probe.finish();
  };
  // A page that is restored can be asked before it is shown.
  addEventListener('pagehide', () => (window.arrival = undefined));
  addEventListener('onpagereveal' in window ? 'pagereveal' : 'pageshow', look);
}

/** `/site/NAME` is a page, but for a few names that misbehave. `/site/css/NAME` has no script. */
export function site(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  const name = pathname.split('/').pop();
  if (name === 'empty') return response.writeHead(204).end();
  if (name === 'moved') return response.writeHead(302, { Location: 'b' }).end();
  // Chromium reports the skipped transition in this document, where none of our code runs.
  const missing = '<script>onunhandledrejection = (event) => event.preventDefault()</script><h1>missing</h1>';
  if (name === 'missing') return response.writeHead(404, { 'Content-Type': 'text/html' }).end(missing);
  const isCssOnly = pathname.includes('/css/');
  const phrase = 'xyz="in-right-4 out-left-2 ease-linear"';
  const blockStorage = `<script>Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('blocked') } })</script>`;
  const html = `${PROBE}${isCssOnly ? `<html ${phrase}>` : ''}<link rel="stylesheet" href="/dist/xyz-pages.css">${CSS}
    <link rel="expect" href="#x" blocking="render">${pathname.includes('/blocked/') ? blockStorage : ''}
    ${isCssOnly ? '<script>window.isCssOnly = true</script>' : '<script src="/dist/xyz-pages.global.js"></script>'}<script>(${watchArrival})()</script>
    <body><nav>${[...'abc'].map((page) => `<a href="${page}">${page}</a> `).join('')}</nav>
    <div class="page" id="${name}" data-xyz-page ${phrase}><h1>${name}</h1><div class="photo"></div><p id="x">x</p></div>`;
  setTimeout(() => response.writeHead(200, { 'Content-Type': 'text/html' }).end(html), name === 'slow' ? 2500 : 0);
}
