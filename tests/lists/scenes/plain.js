// A scene in plain DOM calls.
const PHRASE = 'fade ease-linear duration-30';

/** `animate(list)` sets a library to work, and may return an undo. */
export const mountWith = (animate) => (stage, scene) => {
  const list = scene.isTable
    ? `<table><thead><tr><th data-name="head"><b>City</b></th><th data-name="head"><b>No.</b></th></tr></thead><tbody id="list" xyz="${PHRASE}"></tbody></table>`
    : `<div id="list" xyz="${PHRASE}"></div>`;
  stage.innerHTML = `<p id="above">Above</p>${list}<p id="below">Below</p>`;
  const container = stage.querySelector('#list');
  let shown = [];

  function create({ id, html }) {
    const row = Object.assign(document.createElement(scene.isTable ? 'tr' : 'div'), { id, className: 'row' });
    row.dataset.name = id;
    row.innerHTML = html;
    return row;
  }

  function show(rows) {
    const wanted = rows.map((row) => shown.find(({ id }) => id === row.id) ?? create(row));
    const order = shown.filter((row) => wanted.includes(row));
    for (const row of shown) if (!wanted.includes(row)) row.remove();
    let next = null;
    for (const row of wanted.toReversed()) {
      if (order.at(-1) !== row) container.insertBefore(row, next);
      if (order.includes(row)) order.splice(order.indexOf(row), 1);
      next = row;
    }
    rows.forEach(({ style }, index) => Object.assign(wanted[index].style, style));
    shown = wanted;
  }

  show(scene.rows);
  const undo = animate(container);
  return { show, unmount: () => typeof undo === 'function' && undo() };
};
