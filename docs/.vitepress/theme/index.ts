import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import 'xyz-motion/xyz.min.css';
import './site.css';
import LiveDemo from './LiveDemo.vue';
import SiteLayout from './SiteLayout.vue';

export default {
  extends: DefaultTheme,
  Layout: SiteLayout,
  enhanceApp: ({ app }) => void app.component('LiveDemo', LiveDemo),
} satisfies Theme;
