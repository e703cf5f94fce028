export * from '../../parts/lists/api.js';
