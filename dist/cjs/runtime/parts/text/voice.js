// src/runtime/parts/text/voice.ts
var SAID = "data-said";
function voiceWords(run) {
	for (const word of run.querySelectorAll("xyz-word")) {
		word.style.setProperty("--_xyz-said", `"${CSS.escape(word.textContent)}"`);
		if (word.hasAttribute(SAID)) continue;
		word.setAttribute(SAID, "");
		for (const letter of word.children) letter.setAttribute("aria-hidden", "true");
	}
}
exports.voiceWords = voiceWords;
