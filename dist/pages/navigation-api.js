// src/pages/navigation-api.ts
/** The browser's Navigation API, where it has one. */
var navigationApi = () => window.navigation;
export { navigationApi };
