export * from '../../parts/spring/api.js';
