"use client";
import { xyz } from "../runtime/values/xyz.js";
import { XyzProvider, XyzTransition, XyzTransitionGroup } from "./components.js";
export { XyzProvider, XyzTransition, XyzTransitionGroup, xyz };
