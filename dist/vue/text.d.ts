import * as Vue from 'vue';
import type { PropType } from 'vue';
import { type SplitBy } from '../runtime/text/index.js';
/** Renders its text as pieces that play its phrase, on the server too. With markup in its slot, it plays whole. */
export declare const XyzText: Vue.DefineComponent<Vue.ExtractPropTypes<{
    by: {
        type: PropType<SplitBy>;
        default: string;
    };
    tag: {
        type: StringConstructor;
        default: string;
    };
    xyz: StringConstructor;
}>, () => Vue.VNode<Vue.RendererNode, Vue.RendererElement, {
    [key: string]: any;
}>, {}, {}, {}, Vue.ComponentOptionsMixin, Vue.ComponentOptionsMixin, {}, string, Vue.PublicProps, Readonly<Vue.ExtractPropTypes<{
    by: {
        type: PropType<SplitBy>;
        default: string;
    };
    tag: {
        type: StringConstructor;
        default: string;
    };
    xyz: StringConstructor;
}>> & Readonly<{}>, {
    tag: string;
    by: SplitBy;
}, {}, {}, {}, string, Vue.ComponentProvideOptions, true, {}, any>;
