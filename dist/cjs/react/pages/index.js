"use client";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_ani_link = require("./ani-link.js");
const require_hooks = require("./hooks.js");
const require_link = require("./link.js");
const require_observer = require("./observer.js");
const require_page_transition = require("./page-transition.js");
const require_portal = require("./portal.js");
const require_provider = require("./provider.js");
const require_views = require("./views.js");
exports.AniLink = require_ani_link.AniLink;
exports.PageTransition = require_page_transition.PageTransition;
exports.TransitionLink = require_link.TransitionLink;
exports.TransitionObserver = require_observer.TransitionObserver;
exports.TransitionPortal = require_portal.TransitionPortal;
exports.TransitionProvider = require_provider.TransitionProvider;
exports.TransitionState = require_hooks.TransitionState;
exports.TransitionViews = require_views.TransitionViews;
exports.useTransitionState = require_hooks.useTransitionState;
exports.useTransitionStore = require_hooks.useTransitionStore;
exports.useTriggerTransition = require_hooks.useTriggerTransition;
