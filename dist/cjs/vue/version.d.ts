import * as Vue from 'vue';
/** `defineComponent`, after a check of the version. */
export declare const component: typeof Vue.defineComponent;
