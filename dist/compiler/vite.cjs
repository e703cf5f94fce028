let node_fs = require("node:fs");
let node_path = require("node:path");
let node_url = require("node:url");
const require_at_rule = require("./at-rule.cjs");
const require_builder = require("./builder.cjs");
// src/compiler/vite.ts
var STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)($|\?)/;
var PLAIN_CSS = /\.css($|\?)/;
var NOT_AS_CSS = /[?&](raw|url)\b/;
var FULL_SHEET = /^(?<folder>[^?]*)\/xyz(?<data>-data)?(\.lite)?(\.min)?\.css($|\?)/;
/** This file is in dist/compiler/, so the full sheets lie one folder up. Either path may lead through a link. */
function holdsFullSheets(folder) {
	const own = (0, node_path.dirname)((0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href)));
	return (0, node_fs.existsSync)(folder) && (0, node_fs.realpathSync)(folder) === (0, node_fs.realpathSync)(own);
}
var toResult = (code) => code === void 0 ? void 0 : {
	code,
	map: null
};
/** Runs before other plugins: it turns an import of the full sheet into the at-rule, and that into its stand-in. */
var preparePlugin = () => ({
	name: "xyz-motion:prepare",
	enforce: "pre",
	load(id) {
		const { folder, data } = FULL_SHEET.exec(id)?.groups ?? {};
		if (!folder || NOT_AS_CSS.test(id) || !holdsFullSheets(folder)) return;
		return data ? "/* data-xyz */ @xyz;" : "@xyz;";
	},
	transform: {
		order: "pre",
		handler(code, id) {
			if (PLAIN_CSS.test(id) && !NOT_AS_CSS.test(id)) return toResult(require_at_rule.fillPlaces(code, () => require_at_rule.STAND_IN));
		}
	}
});
/** Runs after Vite's own CSS step, and so sees what `@import` and Sass have brought in. */
function sheetPlugin(options) {
	const builder = require_builder.createBuilder(options);
	const hostsByEnvironment = {};
	let config;
	let reported = "";
	const outDir = () => (0, node_path.resolve)(config.root, config.build.outDir);
	/** Folders show new files too. One that holds the output cannot be watched, or each build would start the next. */
	const watchable = (files) => /* @__PURE__ */ new Set([...files, ...files.map(node_path.dirname).filter((folder) => !require_builder.isInside(folder, outDir()))]);
	function rebuild(hostCss) {
		const output = (0, node_path.relative)(config.root, outDir());
		const build = builder(config.root, hostCss, output && require_builder.isInside(config.root, outDir()) ? [`!${output}/**`] : []);
		const messages = build.warnings.map(({ message }) => `[xyz-motion] ${message}`);
		if (messages.join() !== reported) for (const message of messages) config.logger.warn(message);
		reported = messages.join();
		return build;
	}
	function isOutdated({ css, lastBuild }, changedFile) {
		if (!lastBuild.content.mayInclude(changedFile)) return false;
		const build = rebuild(css);
		return build.css !== lastBuild.css || build.failure !== lastBuild.failure;
	}
	return {
		name: "xyz-motion",
		configResolved(resolved) {
			if (!("environments" in resolved)) throw new Error("xyz: xyz-motion/vite needs Vite 6 or later. Upgrade Vite, or use xyz-motion/postcss.");
			config = resolved;
		},
		transform(css, id) {
			if (!STYLESHEET.test(id) || NOT_AS_CSS.test(id)) return;
			hostsByEnvironment[this.environment.name] ??= /* @__PURE__ */ new Map();
			const hosts = hostsByEnvironment[this.environment.name];
			hosts.delete(id);
			const makeSheet = () => {
				const build = rebuild(css);
				hosts.set(id, {
					css,
					lastBuild: build
				});
				if (config.build.watch) for (const path of watchable(build.files)) this.addWatchFile(path);
				if (build.failure) this.error(build.failure);
				return build.css;
			};
			return toResult(require_at_rule.fillPlaces(css, makeSheet));
		},
		configureServer({ watcher }) {
			if (options.content) watcher.add(builder(config.root, "").content.sources.map(({ dir }) => dir));
		},
		async hotUpdate({ file }) {
			const { name, moduleGraph, hot } = this.environment;
			for (const [id, host] of [...hostsByEnvironment[name] ?? []]) {
				if (!isOutdated(host, file)) continue;
				const module = moduleGraph.getModuleById(id);
				if (module) await this.environment.reloadModule(module);
				if (id.includes("html-proxy") || host.lastBuild.failure) hot.send({ type: "full-reload" });
			}
		},
		generateBundle() {
			if (Object.values(hostsByEnvironment).some((hosts) => hosts.size > 0) || this.environment.name !== "client") return;
			config.logger.warn(`[xyz-motion] nothing asks for the stylesheet. Write "@xyz;" in a stylesheet, or import 'xyz-motion/xyz.css' in a script.`);
		}
	};
}
/**
* A Vite plugin that replaces `@xyz;`, and an import of `xyz-motion/xyz.css`, with only the CSS that your project uses.
*
* @example
* export default { plugins: [xyz()] };
*/
function xyz(options = {}) {
	return [preparePlugin(), sheetPlugin(options)];
}
module.exports = xyz;
