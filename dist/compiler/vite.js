export { default } from './vite.cjs';
