/** Users write null as well as undefined to leave something out. */
export declare const isGiven: <Value>(value: Value) => value is NonNullable<Value>;
export declare const isObject: (value: unknown) => value is object;
/** `Map.groupBy`, which the Node 20 of users' unit tests lacks. */
export declare function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]>;
