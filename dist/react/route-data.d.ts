import { Component, type ReactNode } from 'react';
import type { ReactEngines } from './presence.js';
interface Props {
    isLeaving: boolean;
    children?: ReactNode;
}
/** It is a class since only a class can look up React's tree. */
export declare class KeepRouteData extends Component<Props> {
    private contexts?;
    render(): ReactNode;
}
/** For a transition whose child may be a router's outlet. */
export declare const keepingRouteData: (engines: ReactEngines) => ReactEngines;
export {};
