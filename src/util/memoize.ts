import { detached } from './detached.ts';

/** Remembers every answer, `undefined` included. A name is copied, so that it does not keep its file in memory. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let known: Map<Key, Value> | undefined;
  return (key) => {
    let value = (known ??= new Map<Key, Value>()).get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    const kept = typeof key === 'string' ? (detached(key) as Key) : key;
    known.set(kept, (value = compute(kept)));
    return value;
  };
}

/** Remembers an answer for as long as its key is in use elsewhere. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Remembers the last answer alone, for questions that come in runs. */
export function memoizeLast<Key extends object | string, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let last: { readonly key: Key; readonly value: Value } | undefined;
  return (key) => (last?.key === key ? last : (last = { key, value: compute(key) })).value;
}

/** Computes a value when it is first asked for. That suits a pattern with Unicode classes too, which is slow to make. */
export function lazy<Value>(compute: () => Value): () => Value {
  let entry: { readonly value: Value } | undefined;
  return () => (entry ??= { value: compute() }).value;
}
