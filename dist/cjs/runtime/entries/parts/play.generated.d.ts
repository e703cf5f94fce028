export * from '../../parts/play/api.js';
