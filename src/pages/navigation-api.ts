let known: Navigation | undefined;

/** The browser's Navigation API, where it has one. A page's `var navigation` takes its name, so it is kept once seen. */
export function navigationApi(): Navigation | undefined {
  if (typeof Navigation === 'function' && window.navigation instanceof Navigation) known = window.navigation;
  return known;
}
