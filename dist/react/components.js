import { Children, createContext, createElement, isValidElement, useContext } from "react";
import { checkProps } from "../runtime/dev/check-props.js";
import { useOnServer } from "./on-server.js";
import { Presence } from "./presence.js";
// src/react/components.ts
var AttributeContext = /* @__PURE__ */ createContext("xyz");
var usePhraseAttribute = () => useContext(AttributeContext);
/**
* Makes the components inside it write their words to another attribute than `xyz`.
*
* @example
* <XyzProvider attribute="data-xyz"><App /></XyzProvider>
*/
var XyzProvider = ({ attribute, children }) => createElement(AttributeContext.Provider, { value: attribute }, children);
/** The props that steer the component. All others are attributes, for the wrapper or the children. */
var OWN_PROP = /^(appear(Visible)?|duration|mode|children|on(Enter|Exit)(ing|ed)?)$/;
function attributesOf(props, phraseAttribute) {
	const attributes = {};
	for (const [name, value] of Object.entries(props)) if (value !== void 0 && !OWN_PROP.test(name)) attributes[name === "xyz" ? phraseAttribute : name] = value;
	return attributes;
}
/** `Children.toArray` would make up a key for a child that has none. */
function keysOf(children) {
	const keys = [];
	Children.forEach(children, (child) => {
		if (isValidElement(child)) keys.push(child.key);
	});
	return keys;
}
function usePresence(props, engines, wrapper) {
	const onServer = useOnServer();
	const attribute = usePhraseAttribute();
	if (process.env.NODE_ENV !== "production") checkProps(engines.lists ? "XyzTransitionGroup" : "XyzTransition", props, keysOf(props.children));
	const attributes = attributesOf(props, attribute);
	const presence = createElement(Presence, {
		...props,
		each: wrapper ? {} : attributes,
		attribute,
		engines,
		onServer
	});
	return wrapper ? createElement(wrapper, attributes, presence) : presence;
}
var useGroup = ({ tag = "div", component = tag, glide = true, ...props }, engines) => usePresence(props, glide ? engines : {
	...engines,
	lists: () => void 0
}, component);
export { XyzProvider, useGroup, usePhraseAttribute, usePresence };
