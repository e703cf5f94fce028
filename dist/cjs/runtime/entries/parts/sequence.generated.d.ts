export * from '../../parts/sequence/api.js';
