// src/pages/storage.ts
/** With no value, it forgets the stored one. */
function save(key, value) {
	try {
		sessionStorage[`xyz:${key}`] = JSON.stringify(value ?? null);
	} catch {}
}
function load(key) {
	try {
		return JSON.parse(sessionStorage[`xyz:${key}`]) ?? void 0;
	} catch {}
}
exports.load = load;
exports.save = save;
