interface Options {
  root?: Element | Document | null;
}

/** Wraps `make` so that all who pass equal options get one and the same thing, such as an observer. */
export function oncePerOptions<Given extends Options, Thing>(
  make: (options: Given) => Thing,
): (options: Given) => Thing {
  const byRoot = new WeakMap<Node, Record<string, Thing>>();
  return (options) => {
    const root = options.root ?? document;
    const things = byRoot.get(root) ?? {};
    const key = JSON.stringify({ ...options, root: undefined });
    byRoot.set(root, things);
    things[key] ??= make(options);
    return things[key];
  };
}
