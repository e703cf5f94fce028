"use client";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_xyz = require("../runtime/values/xyz.js");
const require_own_engines = require("../runtime/entries/own-engines.js");
const require_components = require("./components.js");
const require_route_data = require("./route-data.js");
const require_text = require("./text.js");
// src/react/index.ts
var FOR_TRANSITION = /* @__PURE__ */ require_route_data.keepingRouteData(require_own_engines.WITH_REVEAL);
/**
* Animates its child when the child is added, removed, or replaced by one with another `key`.
*
* @example
* <XyzTransition xyz="fade up">{isOpen && <p>Saved</p>}</XyzTransition>
*/
var XyzTransition = (props) => require_components.usePresence(props, FOR_TRANSITION);
/**
* Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
*
* @example
* <XyzTransitionGroup tag="ul" xyz="fade left">{tasks.map((task) => <li key={task.id}>{task.title}</li>)}</XyzTransitionGroup>
*/
var XyzTransitionGroup = (props) => require_components.useGroup(props, require_own_engines.WITH_LISTS);
/**
* Renders text as words, letters or lines that animate one by one, also on the server.
*
* @example
* <XyzText tag="h1" by="letters" className="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
*/
var XyzText = /* @__PURE__ */ require_text.createText(require_own_engines.ownText);
exports.XyzProvider = require_components.XyzProvider;
exports.XyzText = XyzText;
exports.XyzTransition = XyzTransition;
exports.XyzTransitionGroup = XyzTransitionGroup;
exports.xyz = require_xyz.xyz;
