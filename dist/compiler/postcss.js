import { n as createBuilder, r as describeAll, t as STAND_IN } from "./shared2.js";
// src/compiler/postcss.ts
var NAME = "xyz-motion";
/** Some loaders make the plugin anew for each build, so the scan is kept by its options. */
var builders = /* @__PURE__ */ new Map();
function builderFor(options) {
	const fresh = createBuilder(options);
	const key = JSON.stringify(options, (_, value) => value instanceof RegExp ? `${value}` : value);
	if (!builders.has(key)) builders.set(key, fresh);
	return builders.get(key);
}
function placeStandIns(root) {
	root.walkAtRules("xyz", (place) => {
		if (place.params || place.nodes) throw place.error("Write \"@xyz;\" with nothing after it.", { plugin: NAME });
		place.replaceWith({
			selector: STAND_IN,
			source: place.source,
			nodes: [{
				prop: "--here",
				value: "1"
			}]
		});
	});
}
/** Replaces `@xyz;` with the part of the stylesheet that the project uses. */
var xyz = (options = {}) => {
	const build = builderFor(options);
	const fillIn = (root, { result, parse }) => {
		placeStandIns(root);
		const places = [];
		root.walkRules(STAND_IN, (place) => void places.push(place));
		if (!places[0]) return;
		const { css, problems, files, content } = build(process.cwd(), root.toString());
		const common = {
			plugin: NAME,
			parent: result.opts.from
		};
		for (const file of files) if (file != root.source?.input.file) result.messages.push({
			type: "dependency",
			file,
			...common
		});
		for (const { dir, glob } of content.sources) if (glob) result.messages.push({
			type: "dir-dependency",
			dir,
			glob,
			...common
		});
		if (options.strict && problems[0]) throw places[0].error(describeAll(problems), { plugin: NAME });
		for (const { message, ...place } of problems) Object.assign(result.warn(message, { plugin: NAME }), place);
		for (const place of places) {
			const sheet = parse(css);
			sheet.walk((node) => void (node.source = place.source));
			place.replaceWith(sheet.nodes);
		}
	};
	return {
		postcssPlugin: NAME,
		prepare: ({ root }) => (placeStandIns(root), { Once: fillIn })
	};
};
xyz.postcss = true;
export { xyz as default };
