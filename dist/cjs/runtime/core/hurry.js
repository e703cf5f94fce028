// src/runtime/core/hurry.ts
/** For each thing that is under way, what ends it now. It takes itself out when it ends by itself. */
var shortcuts = /* @__PURE__ */ new Set();
/** While this is set, `leave` waits for it. */
var exitsHeld;
/** What one shortcut sets off, such as the second half of a swap, is ended too. */
function hurry() {
	for (const shortcut of shortcuts) {
		shortcuts.delete(shortcut);
		shortcut();
	}
}
function holdExits(until) {
	exitsHeld = until.then(() => {
		exitsHeld = void 0;
	});
}
Object.defineProperty(exports, "exitsHeld", {
	enumerable: true,
	get: function() {
		return exitsHeld;
	}
});
exports.holdExits = holdExits;
exports.hurry = hurry;
exports.shortcuts = shortcuts;
