export { default } from './postcss.cjs';
