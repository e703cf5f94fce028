// src/runtime/dom/after-layout.ts
var waiting = [];
/**
* Calls back in the next frame, once the browser has computed style and layout and before it paints. Reading is free
* then. The first report of a ResizeObserver is the only hook at that moment.
*/
function afterLayout(reading) {
	waiting.push(reading);
	if (waiting.length > 1) return;
	const observer = new ResizeObserver(() => {
		observer.disconnect();
		for (const write of waiting.splice(0).map((read) => read())) write?.();
	});
	observer.observe(document.documentElement);
}
export { afterLayout };
