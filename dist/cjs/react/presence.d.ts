import { Component, type ReactNode } from 'react';
import { type Engines, type PresenceProps } from '../runtime/bindings/index.js';
import { type SwapMode } from '../runtime/core/index.js';
import { type ChildProps } from './child.js';
import { type Item } from './items.js';
export interface ReactEngines extends Engines {
    /** Puts a component around what is rendered for each child. */
    wrapItem?: (content: ReactNode, item: Item) => ReactNode;
}
interface Props extends PresenceProps {
    children?: ReactNode;
    mode?: SwapMode;
    /** Props for each child. */
    each: ChildProps;
    attribute: string;
    engines: ReactEngines;
    /** True on the server, and while its HTML is being hydrated. */
    onServer: boolean;
}
interface State {
    items: Item[];
}
/** Keeps removed children until they have left. It is a class since hooks cannot measure just before a commit. */
export declare class Presence extends Component<Props, State> {
    state: State;
    private readonly isHydrated;
    private readonly presenter;
    private readonly supplied;
    private isLive;
    private hasStarted;
    /** A list's wrapper, or without one the parent of its children. */
    private container?;
    /** A list that starts empty finds its container by this marker, which stays for one commit. */
    private readonly marker;
    /** Puts our classes back when a component child overwrites them by its own render. */
    private classObserver?;
    static getDerivedStateFromProps({ children, mode }: Props, { items }: State): State;
    componentDidMount(): void;
    getSnapshotBeforeUpdate(_props: Props, previous: State): null;
    componentDidUpdate(): void;
    componentWillUnmount(): void;
    render(): ReactNode;
    private propsFor;
    /** Writes to each node whatever of ours a render has left out, and takes off an active class that is out of date. */
    private supply;
    /** Sends each node the way that its item says. */
    private sync;
    private glide;
    private playFirst;
    /** `nodes` may be only some of those of the items, as when the others are not in view yet. */
    private play;
    /** Renders at once, as a frame before the commit would show the children again. */
    private drop;
}
export {};
