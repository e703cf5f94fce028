// src/runtime/parts/reveal/once-per-options.ts
/** Wraps `make` so that all who pass equal options get one and the same thing, such as an observer. */
function oncePerOptions(make) {
	const byRoot = /* @__PURE__ */ new WeakMap();
	return (options) => {
		const root = options.root ?? document;
		const things = byRoot.get(root) ?? {};
		const key = JSON.stringify({
			...options,
			root: void 0
		});
		byRoot.set(root, things);
		things[key] ??= make(options);
		return things[key];
	};
}
export { oncePerOptions };
