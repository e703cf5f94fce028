import { expandingNow, fitExpansions } from "./fit.js";
var part = {
	name: "expand",
	onAnimations: fitExpansions,
	engine: { expandingNow }
};
export { part };
