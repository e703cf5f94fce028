// src/runtime/dom/listen.ts
function listen(target, type, listener, options) {
	target.addEventListener(type, listener, options);
	return () => target.removeEventListener(type, listener, options);
}
exports.listen = listen;
