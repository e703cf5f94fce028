// A small server-rendered site for each library of docs/stacks.md that swaps HTML: `/stack/LIBRARY/PAGE`.
const MODULES = '/tests/stacks/project/node_modules';
const script = (path) => `<script src="${path}"></script>`;

const htmx = (head) => ({
  head,
  show: '<div id="slot" data-xyz-group></div><button hx-get="note" hx-target="#slot">Toggle</button>',
  change: `<button hx-get="row" hx-target="#list > :nth-child(2)" hx-swap="outerHTML">Change</button>`,
  link: '<a href="next" hx-boost="true" hx-swap="innerHTML transition:true">Next</a>',
  note: '<p id="note" hx-get="nothing" hx-swap="outerHTML">Saved</p>',
});

const HTMX_4 = '/node_modules/htmx.org/dist';

const STACKS = {
  'htmx-2': htmx(script(`${MODULES}/htmx-2/dist/htmx.js`)),
  'htmx-4': htmx(script(`${HTMX_4}/htmx.js`) + script(`${HTMX_4}/ext/hx-history-cache.js`)),
  turbo: {
    head: `<meta name="view-transition" content="same-origin">${script(`${MODULES}/@hotwired/turbo/dist/turbo.es2017-umd.js`)}`,
    show: '<button data-xyz-toggle="#note">Toggle</button><p id="note" hidden>Saved</p>',
    change: '<a href="stream" data-turbo-stream>Change</a>',
    link: '<a href="next">Next</a>',
  },
};

const home = ({ show, change, link }) => `${show}${change}${link}
  <ul id="list" data-xyz-group><li>a</li><li id="b">b</li><li>c</li></ul>
  <p id="leaving">leaving</p><p id="entering" hidden>entering</p><p id="from">from</p><p id="to" hidden>to</p>
  <p id="far" data-xyz-reveal style="margin-top: 2000px">Far</p><p id="farther">Farther</p>`;

const inLayout = ({ head }, body) => `<!doctype html><html xyz="fade ease-linear duration-30" style="--xyz-motion: 20">
  ${script('/tests/support/probe.js')}${script('/dist/xyz.global.js')}${head}
  <link rel="stylesheet" href="/dist/xyz.min.css"><link rel="stylesheet" href="/dist/xyz-pages.min.css"><body>${body}`;

export function stackPage(request, response) {
  const [, , library, page] = request.url.split(/[/?]/);
  const stack = STACKS[library];
  response.setHeader('Content-Type', page === 'stream' ? 'text/vnd.turbo-stream.html' : 'text/html');
  response.end(
    {
      home: inLayout(stack, home(stack)),
      next: inLayout(stack, '<h1>Second page</h1>'),
      note: stack.note,
      row: '<li>d</li>',
      stream: '<turbo-stream action="replace" target="b"><template><li>d</li></template></turbo-stream>',
    }[page] ?? '',
  );
}
