// src/runtime/dom/shared.ts
/** Wraps a set-up so that it runs once per key however often it is asked for, and is undone with its last user. */
function shared(setUp) {
	const shares = /* @__PURE__ */ new WeakMap();
	return (key, ...rest) => {
		const share = shares.get(key) ?? {
			users: /* @__PURE__ */ new Set(),
			tearDown: setUp(key, ...rest)
		};
		const undo = () => {
			if (share.users.delete(undo) && share.users.size === 0) {
				shares.delete(key);
				share.tearDown();
			}
		};
		share.users.add(undo);
		shares.set(key, share);
		return undo;
	};
}
exports.shared = shared;
