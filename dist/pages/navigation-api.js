// src/pages/navigation-api.ts
var known;
/** The browser's Navigation API, where it has one. A page's `var navigation` takes its name, so it is kept once seen. */
function navigationApi() {
	if (typeof Navigation === "function" && window.navigation instanceof Navigation) known = window.navigation;
	return known;
}
export { navigationApi };
