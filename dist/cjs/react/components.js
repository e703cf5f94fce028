let react = require("react");
const require_check_props = require("../runtime/dev/check-props.js");
const require_on_server = require("./on-server.js");
const require_presence = require("./presence.js");
// src/react/components.ts
var AttributeContext = /* @__PURE__ */ (0, react.createContext)("xyz");
var usePhraseAttribute = () => (0, react.useContext)(AttributeContext);
/**
* Makes the components inside it write their words to another attribute than `xyz`.
*
* @example
* <XyzProvider attribute="data-xyz"><App /></XyzProvider>
*/
var XyzProvider = ({ attribute, children }) => (0, react.createElement)(AttributeContext.Provider, { value: attribute }, children);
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
	react.Children.forEach(children, (child) => {
		if ((0, react.isValidElement)(child)) keys.push(child.key);
	});
	return keys;
}
function usePresence(props, engines, wrapper) {
	const onServer = require_on_server.useOnServer();
	const attribute = usePhraseAttribute();
	if (process.env.NODE_ENV !== "production") require_check_props.checkProps(engines.lists ? "XyzTransitionGroup" : "XyzTransition", props, keysOf(props.children));
	const attributes = attributesOf(props, attribute);
	const presence = (0, react.createElement)(require_presence.Presence, {
		...props,
		each: wrapper ? {} : attributes,
		attribute,
		engines,
		onServer
	});
	return wrapper ? (0, react.createElement)(wrapper, attributes, presence) : presence;
}
var useGroup = ({ tag = "div", component = tag, glide = true, ...props }, engines) => usePresence(props, glide ? engines : {
	...engines,
	lists: () => void 0
}, component);
exports.XyzProvider = XyzProvider;
exports.useGroup = useGroup;
exports.usePhraseAttribute = usePhraseAttribute;
exports.usePresence = usePresence;
