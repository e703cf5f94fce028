import tailwind from '@tailwindcss/vite';
import xyz from 'xyz-motion/vite';

export default { plugins: [tailwind(), xyz({ strict: true })] };
