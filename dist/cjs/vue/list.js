const require_runtime = require("../_virtual/_rolldown/runtime.js");
let vue = require("vue");
vue = require_runtime.__toESM(vue, 1);
// src/vue/list.ts
function useList({ lists }, readRows) {
	const instance = vue.getCurrentInstance();
	let container;
	let focused;
	const firstRow = () => [...readRows()].find((row) => row.isConnected);
	function note(hasWrapper) {
		if (!instance.isMounted) return;
		const root = instance.subTree.el;
		const whenEmpty = hasWrapper && root.nodeType === Node.ELEMENT_NODE ? root : root.parentElement;
		container = firstRow()?.parentElement ?? whenEmpty;
		focused = document.activeElement;
		if (container) lists?.()?.noteLayout(container);
	}
	function glide() {
		const row = firstRow();
		container = row?.parentElement ?? container;
		if (!container) return;
		if (focused && container.contains(focused) && document.activeElement === document.body) focused.focus({ preventScroll: true });
		focused = void 0;
		lists?.()?.glideFromNote(container, row ?? container);
	}
	vue.onUpdated(() => queueMicrotask(glide));
	return {
		note,
		glide
	};
}
exports.useList = useList;
