// `shown.value` picks the Vapor component that an `XyzTransition` holds.
import { createApp, defineVaporComponent, h, ref, template, vaporInteropPlugin } from 'vue';
import { XyzTransition } from 'xyz-motion/vue';

const views = Object.fromEntries(
  ['a', 'b'].map((id) => {
    // The second argument marks the root, which takes the attributes.
    const create = template(`<p id="${id}">${id}</p>`, 1);
    return [id, defineVaporComponent({ setup: () => create() })];
  }),
);

window.shown = ref();
const child = () => window.shown.value && h(views[window.shown.value]);

createApp({ render: () => h(XyzTransition, { xyz: 'fade ease-linear duration-30', mode: 'out-in' }, child) })
  .use(vaporInteropPlugin)
  .mount('main');
