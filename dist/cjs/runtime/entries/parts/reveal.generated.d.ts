export * from '../../parts/reveal/api.js';
