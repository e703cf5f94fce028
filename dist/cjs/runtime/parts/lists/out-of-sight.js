const require_ancestors = require("../../dom/ancestors.js");
const require_boxes = require("../../dom/boxes.js");
const require_style = require("../../dom/style.js");
// src/runtime/parts/lists/out-of-sight.ts
/** How far down a frame's end can matter, in screens. A flex, grid or table layout may centre something beside it. */
var reachOf = (frame) => require_ancestors.ancestorsOf(frame).some((each) => /flex|grid|table/.test(require_style.styleOf(each).display)) ? 3 : 1.25;
/**
* Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
* only the start can be seen, so the rest is left out.
*/
function endOutOfSight(growth, frame, start, rest) {
	const [from, to] = [start.get(frame), rest.get(frame)];
	if (!from || !to || to.height <= from.height || from.y < -innerHeight) return;
	const share = (reachOf(frame) * innerHeight - from.y - from.height) / (to.height - from.height);
	const stays = ([piece, { x, y }]) => !require_boxes.differs(x, start.get(piece)?.x ?? x) && !require_boxes.differs(y, start.get(piece)?.y ?? y);
	if (share > .9 || require_boxes.differs(from.width, to.width) || ![...rest].every(stays)) return;
	const effect = growth.effect;
	const duration = Number(effect.getTiming().duration);
	let end = 0;
	while (end < duration && Number(effect.getComputedTiming().progress) < share) {
		end += duration / 50;
		growth.currentTime = end;
	}
	growth.currentTime = 0;
	effect.updateTiming({ endDelay: Math.min(0, end - duration) });
}
exports.endOutOfSight = endOutOfSight;
