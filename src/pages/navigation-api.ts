/** The browser's Navigation API, where it has one. */
export const navigationApi = (): Navigation | undefined => window.navigation;
