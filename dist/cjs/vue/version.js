const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
vue = require_runtime.__toESM(vue, 1);
// src/vue/version.ts
/** `defineComponent`, after a check of the version. */
var component = ((options) => {
	const version = vue.version ?? "2";
	const [major = 0, minor = 0] = version.split(".").map(Number);
	if (major < 3 || major === 3 && minor < 4) throw new Error(`xyz: xyz-motion/vue needs Vue 3.4 or later, not ${version}. Upgrade Vue, or use enter() and leave().`);
	return vue.defineComponent(options);
});
exports.component = component;
