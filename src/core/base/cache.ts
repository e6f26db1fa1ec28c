/**
 * Stores an entry in a bounded cache. A server may take keys from requests, so a full cache starts
 * over: that is rare, and costs a hit nothing, where tracking recent use would slow every one.
 */
export function store<K, V>(cache: Map<K, V>, key: K, value: V, limit: number = 500): V {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}

/**
 * An entry of a bounded cache, computed if need be. It is for the parts that a build can leave out:
 * Turbopack keeps any call at the top of a file, as of `memoize`, with all that it leads to.
 */
export function cached<K, V>(
  cache: Map<K, V> | WeakMap<K & object, V>,
  key: K,
  compute: (key: K) => V,
  limit?: number,
): V {
  return (cache as Map<K, V>).get(key) ?? store(cache as Map<K, V>, key, compute(key), limit);
}

/** Remembers a function's results in a bounded cache. */
export function memoize<K, V>(compute: (key: K) => V, limit?: number): (key: K) => V {
  const cache = new Map<K, V>();
  // The rows of a list ask for the same zone, locale and pattern again and again.
  let lastKey: unknown = cache;
  let last: V;
  return (key) => {
    if (key !== lastKey) {
      last = cached(cache, key, compute, limit);
      lastKey = key;
    }
    return last;
  };
}
