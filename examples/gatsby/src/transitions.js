import { createTransitions } from 'xyz-motion/gatsby';
import '../../pages.css';
import './motion.css';
import { Layout } from './Layout';

export const { shouldUpdateScroll, wrapPageElement } = createTransitions({
  layout: Layout,
  style: { minHeight: '50vh' },
});
