type Time = string | number | undefined;
interface Props {
    mode?: string;
    duration?: Time | Record<string, Time>;
}
/** `keys` has one entry per child, null where it has no key. */
export declare function checkProps(component: 'XyzTransition' | 'XyzTransitionGroup', { duration, mode }: Props, keys: unknown[]): void;
export {};
