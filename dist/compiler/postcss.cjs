const require_at_rule = require("./at-rule.cjs");
const require_builder = require("./builder.cjs");
// src/compiler/postcss.ts
var NAME = "xyz-motion";
/** Some loaders make the plugin anew for each build, so the scan is kept by its options. */
var builders = /* @__PURE__ */ new Map();
function builderFor(options) {
	const fresh = require_builder.createBuilder(options);
	const key = JSON.stringify(options, (_, value) => value instanceof RegExp ? String(value) : value);
	if (!builders.has(key)) builders.set(key, fresh);
	return builders.get(key);
}
function placeStandIns(root) {
	root.walkAtRules("xyz", (place) => {
		if (place.params || place.nodes) throw place.error(require_at_rule.MISWRITTEN, { plugin: NAME });
		place.after(require_at_rule.STAND_IN);
		place.next().source = place.source;
		place.remove();
	});
}
function findStandIns(root) {
	const places = [];
	root.walkRules(require_at_rule.STAND_IN_SELECTOR, (place) => {
		places.push(place);
	});
	return places;
}
/** Tells a watcher what the sheet depends on. */
function declareDependencies({ files, content }, root, { result }) {
	const common = {
		plugin: NAME,
		parent: result.opts.from
	};
	for (const file of files) if (file !== root.source?.input.file) result.messages.push({
		type: "dependency",
		file,
		...common
	});
	for (const { dir, glob } of content.sources.flatMap((source) => require_builder.watchableParts(source, files))) result.messages.push({
		type: "dir-dependency",
		dir,
		glob,
		...common
	});
}
function fillIn(root, helpers, builder) {
	placeStandIns(root);
	const places = findStandIns(root);
	if (places.length === 0) return;
	const build = builder(process.cwd(), root.toString());
	declareDependencies(build, root, helpers);
	if (build.failure) throw places[0].error(build.failure, { plugin: NAME });
	for (const { message, ...position } of build.warnings) Object.assign(helpers.result.warn(message, { plugin: NAME }), position);
	for (const place of places) {
		const sheet = helpers.parse(build.css);
		sheet.walk((node) => {
			node.source = place.source;
		});
		place.replaceWith(sheet.nodes);
	}
}
/**
* A PostCSS plugin that replaces `@xyz;` with only the CSS that your project uses.
*
* @example
* module.exports = { plugins: [require('xyz-motion/postcss')({ content: ['src'] })] };
*/
var xyz = (options = {}) => {
	const builder = builderFor(options);
	return {
		postcssPlugin: NAME,
		prepare(result) {
			if (result.root) placeStandIns(result.root);
			return { Once: (root, helpers) => fillIn(root, helpers, builder) };
		}
	};
};
xyz.postcss = true;
module.exports = xyz;
