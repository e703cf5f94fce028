// src/pages/links.ts
var isModified = ({ button, metaKey, ctrlKey, shiftKey, altKey }) => button > 0 || metaKey || ctrlKey || shiftKey || altKey;
function opensInThisTab(link) {
	const target = link.target || document.querySelector("base[target]")?.target;
	return (!target || target === "_self") && !link.hasAttribute("download");
}
/** A `blob:` address has the origin of the page that made it, so the protocol counts too. */
var isOfThisSite = ({ origin, protocol }) => origin === location.origin && protocol === location.protocol;
/** Whether a click would simply open a page of this site in this tab. All others are left to the browser. */
var isPlainClick = (event, link) => !event.defaultPrevented && !isModified(event) && opensInThisTab(link) && isOfThisSite(link);
/** Where a click was. One made by keyboard has no place, so the link's centre stands in. */
function pointOf(event, link) {
	if (event.detail > 0) return [event.clientX, event.clientY];
	const { x, y, width, height } = link.getBoundingClientRect();
	return [x + width / 2, y + height / 2];
}
exports.isPlainClick = isPlainClick;
exports.pointOf = pointOf;
