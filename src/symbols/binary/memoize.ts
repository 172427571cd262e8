/** Remembers every answer, `undefined` included. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { readonly value: Value }>();
  return (key) => {
    let entry = known.get(key);
    if (!entry) known.set(key, (entry = { value: compute(key) }));
    return entry.value;
  };
}

export function lazy<Value>(compute: () => Value): () => Value {
  let entry: { readonly value: Value } | undefined;
  return () => (entry ??= { value: compute() }).value;
}
