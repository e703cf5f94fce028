import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import 'xyz-motion/xyz.min.css';
import './site.css';
import GalleryItem from '../gallery/GalleryItem.vue';
import LiveDemo from './LiveDemo.vue';
import SiteLayout from './SiteLayout.vue';

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp({ app }) {
    app.component('LiveDemo', LiveDemo);
    app.component('GalleryItem', GalleryItem);
    app.component(
      'WordBrowser',
      defineAsyncComponent(() => import('../reference/WordBrowser.vue')),
    );
  },
} satisfies Theme;
