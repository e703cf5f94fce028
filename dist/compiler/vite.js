import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { n as createBuilder, r as describeAll, t as STAND_IN } from "./shared2.js";
// src/compiler/vite.ts
/** Comments and strings come first, so that the at-rule or its stand-in is not seen inside them. */
var AT_RULE = /\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(@xyz(?![\w-])\s*(?:;|(?=\})|$|())|(?<![\w.#-])xyz-sheet\s*\{[^}]*\})/g;
var STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)($|\?)/;
var NOT_AS_CSS = /[?&](raw|url)\b/;
var hasAtRule = (css) => (css.includes("@xyz") || css.includes("xyz-sheet")) && [...css.matchAll(AT_RULE)].some(([, atRule]) => atRule);
function replaceAtRule(css, replacement) {
	return {
		code: css.replace(AT_RULE, (match, atRule, stray) => {
			if (stray != null) throw new Error("xyz: write \"@xyz;\" with its semicolon, and nothing between the two.");
			return atRule ? replacement : match;
		}),
		map: null
	};
}
/** This file is dist/compiler/vite.js, so the full sheets lie one folder up. */
var fullSheets = () => dirname(dirname(fileURLToPath(import.meta.url)));
/** Replaces `@xyz;`, and an import of the full stylesheet, with the part of it that the project uses. */
function xyz(options = {}) {
	const build = createBuilder(options);
	/** For each environment, the modules that hold the sheet, with their own CSS and what was last made for them. */
	const hostsByEnvironment = {};
	let config;
	let reported = "";
	const outcome = ({ css, problems }) => css + (options.strict ? describeAll(problems) : "");
	const outDir = () => resolve(config.root, config.build.outDir);
	/** Folders show new files too. One that holds the output cannot be watched, or each build would start the next. */
	const watchable = (files) => /* @__PURE__ */ new Set([...files, ...files.map(dirname).filter((folder) => relative(folder, outDir()).startsWith(".."))]);
	function rebuild(hostCss) {
		const output = relative(config.root, outDir());
		const result = build(config.root, hostCss, output && !output.startsWith("..") ? [`!${output}/**`] : []);
		const report = describeAll(result.problems);
		if (!options.strict && report != reported) for (const { message } of result.problems) config.logger.warn(`[xyz-motion] ${message}`);
		reported = report;
		return result;
	}
	return [{
		name: "xyz-motion:prepare",
		enforce: "pre",
		load(id) {
			const [, path, data] = /^([^?]*)\/xyz(-data)?(?:\.min)?\.css(?:$|\?)/.exec(id) ?? [];
			if (!path || NOT_AS_CSS.test(id) || resolve(path) != fullSheets()) return;
			return data ? "/* data-xyz */ @xyz;" : "@xyz;";
		},
		transform: {
			order: "pre",
			handler: (code, id) => /\.css($|\?)/.test(id) && !NOT_AS_CSS.test(id) && hasAtRule(code) ? replaceAtRule(code, `${STAND_IN}{--here:1}`) : null
		}
	}, {
		name: "xyz-motion",
		configResolved: (resolved) => void (config = resolved),
		transform(code, id) {
			if (!STYLESHEET.test(id) || NOT_AS_CSS.test(id)) return;
			const hosts = hostsByEnvironment[this.environment.name] ??= /* @__PURE__ */ new Map();
			hosts.delete(id);
			if (!hasAtRule(code)) return;
			const result = rebuild(code);
			hosts.set(id, [code, result]);
			if (config.build.watch) for (const path of watchable(result.files)) this.addWatchFile(path);
			if (options.strict && result.problems[0]) this.error(describeAll(result.problems));
			return replaceAtRule(code, result.css);
		},
		configureServer({ watcher }) {
			if (options.content) watcher.add(build(config.root, "").content.sources.map(({ dir }) => dir));
		},
		async hotUpdate({ file }) {
			const { name, moduleGraph, hot } = this.environment;
			for (const [id, [hostCss, last]] of [...hostsByEnvironment[name] ?? []]) {
				if (!last.content.mayInclude(file) || outcome(rebuild(hostCss)) == outcome(last)) continue;
				const module = moduleGraph.getModuleById(id);
				if (module) await this.environment.reloadModule(module);
				if (id.includes("html-proxy") || options.strict && last.problems[0]) hot.send({ type: "full-reload" });
			}
		},
		generateBundle() {
			if (this.environment.name != "client" || Object.values(hostsByEnvironment).some(({ size }) => size)) return;
			config.logger.warn(`[xyz-motion] nothing asks for the sheet. Write "@xyz;" in a stylesheet, or import 'xyz-motion/xyz.css' in a script.`);
		}
	}];
}
export { xyz as default };
