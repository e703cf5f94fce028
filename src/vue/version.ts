// Every file here imports Vue as a namespace. With named imports, Vue 2 would fail to link before this could speak.
import * as Vue from 'vue';

/** `defineComponent`, after a check of the version. */
export const component = ((options: object) => {
  // Before 2.7, Vue has no named exports.
  const version = Vue.version ?? '2';
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 3 || (major === 3 && minor < 4)) {
    throw new Error(
      `xyz: xyz-motion/vue needs Vue 3.4 or later, not ${version}. Upgrade Vue, or use enter() and leave().`,
    );
  }
  return Vue.defineComponent(options);
}) as typeof Vue.defineComponent;
