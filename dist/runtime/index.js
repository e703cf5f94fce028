import { init } from "./attributes/init.js";
import { group } from "./lists/group.js";
import { appear, enter, leave, toggle } from "./play/calls.js";
import { swap } from "./play/swap.js";
import { reveal } from "./reveals/reveal.js";
import { spring } from "./values/spring.js";
import { xyz } from "./values/xyz.js";
export { appear, enter, group, init, leave, reveal, spring, swap, toggle, xyz };
