"use client";
import { xyz } from "../runtime/values/xyz.js";
import { XyzProvider, XyzTransition, XyzTransitionGroup } from "./components.js";
import { XyzText } from "./text.js";
export { XyzProvider, XyzText, XyzTransition, XyzTransitionGroup, xyz };
