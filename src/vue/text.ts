import * as Vue from 'vue';
import type { DefineComponent, PropType, VNode } from 'vue';
import { drawText, keepFitted, layOutProps, PIECES, type SplitBy } from '../runtime/text/index.js';
import { ATTRIBUTE } from './props.js';

/** Undefined if there is more than text. */
function textOf(nodes: VNode[]): string | undefined {
  const texts = nodes.map(({ type, children }) => {
    if (type === Vue.Fragment) return textOf(children as VNode[]);
    if (type === Vue.Comment) return '';
    return type === Vue.Text ? (children as string) : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}

const component = /* @__PURE__ */ Vue.defineComponent({
  name: 'XyzText',
  props: {
    by: { type: String as PropType<SplitBy>, default: 'words' },
    tag: { type: String, default: 'span' },
    xyz: String,
  },
  setup(props, { slots }) {
    const attribute = Vue.inject(ATTRIBUTE, 'xyz');
    let stop: (() => void) | undefined;
    const fitting = {
      onVnodeMounted({ el }: VNode): void {
        stop = keepFitted((el as Element).parentElement!);
      },
      onVnodeBeforeUnmount: (): void => stop?.(),
    };

    return () => {
      const children = slots.default?.() ?? [];
      const text = textOf(children);
      const run = layOutProps(text, props.by);
      const pieces = run && drawText<VNode>(run, (tag, attributes, ...inner) => Vue.h(tag, attributes, inner));
      // The key makes new text new pieces, which have not been fitted to the old.
      const content = pieces ? [Vue.cloneVNode(pieces, { key: props.by + text, ...fitting })] : children;
      return Vue.h(props.tag, { [attribute]: props.xyz, [PIECES]: run && props.by }, content);
    };
  },
});

/** Renders its text as pieces that play its phrase, on the server too. With markup in its slot, it plays whole. */
export const XyzText = component as unknown as DefineComponent<{ by?: SplitBy; tag?: string; xyz?: string }>;
