// src/pages/app/location.ts
/** `URL` needs an origin, and any will do. */
var ANY_ORIGIN = "http://_";
/** Routers differ on trailing slashes and on encoding. */
var pathOf = ({ pathname }) => new URL(pathname, ANY_ORIGIN).pathname.replace(/\/$/, "");
/** A change of query or hash is no page change. */
var isSamePage = (one, other) => pathOf(one) === pathOf(other);
var idOf = ({ key = "", pathname, search = "", hash = "" }) => `${key} ${pathname}${search}${hash}`;
var resolve = (to, { pathname, search = "" }) => new URL(to, ANY_ORIGIN + pathname + search);
var isAbsolute = (to) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(to);
/** Whether a link leads to the current page, or with `orAbove` to one that it lies below. */
function pointsAt(to, current, orAbove) {
	const here = pathOf(current);
	const there = pathOf(resolve(to, current));
	return here === there || Boolean(orAbove) && here.startsWith(`${there}/`);
}
/** The route that a link's address stands for. A router's `navigate` would resolve a relative one from the root. */
function routeOf(link, current) {
	if (link.hash.startsWith("#/") && link.pathname === location.pathname) return link.hash.slice(1);
	const address = pathOf(location);
	const route = pathOf(current);
	const base = address.endsWith(route) ? address.slice(0, address.length - route.length) : "";
	return ((link.pathname.startsWith(base) ? link.pathname.slice(base.length) : link.pathname) || "/") + link.search + link.hash;
}
exports.idOf = idOf;
exports.isAbsolute = isAbsolute;
exports.isSamePage = isSamePage;
exports.pointsAt = pointsAt;
exports.resolve = resolve;
exports.routeOf = routeOf;
