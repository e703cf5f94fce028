export * from '../../parts/text/api.js';
