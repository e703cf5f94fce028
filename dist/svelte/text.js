import { keepFitted } from "../runtime/text/fit.js";
import { layOutProps } from "../runtime/text/props.js";
export { keepFitted, layOutProps };
