/** Calls `read` while the container has its `old` children, and then gives it the present ones again. */
export declare function whileRewound<Result>(container: Element, old: Node[], touched: Set<Node>, read: () => Result): Result;
