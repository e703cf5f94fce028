import * as Vue from 'vue';
import type { DefineComponent, PropType, VNode } from 'vue';
import type { FindText } from '../runtime/bindings/index.js';
import { PIECES } from '../runtime/core/index.js';
import type { SplitBy } from '../runtime/parts/text/index.js';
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

export type TextComponent = DefineComponent<{ by?: SplitBy; tag?: string; xyz?: string }>;

/** With markup in its slot, or without the part, the text plays whole. */
export const createText = (findText: FindText): TextComponent =>
  Vue.defineComponent({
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
          stop = findText()!.keepFitted((el as Element).parentElement!);
        },
        onVnodeBeforeUnmount: (): void => stop?.(),
      };

      return () => {
        const children = slots.default?.() ?? [];
        const text = textOf(children);
        const engine = findText();
        const run = engine?.layOutProps(text, props.by);
        const pieces =
          run && engine!.drawText<VNode>(run, (tag, attributes, ...inner) => Vue.h(tag, attributes, inner));
        // The key makes new text new pieces, which have not been fitted to the old.
        const content = pieces ? [Vue.cloneVNode(pieces, { key: props.by + text, ...fitting })] : children;
        return Vue.h(props.tag, { [attribute]: props.xyz, [PIECES]: run && props.by }, content);
      };
    },
  }) as unknown as TextComponent;
