/**
 * Stores an entry in a bounded cache. A server may take keys from requests, so a full cache starts
 * over: that is rare, and costs a hit nothing, where tracking recent use would slow every one.
 */
export function store<K, V>(cache: Map<K, V>, key: K, value: V, limit: number = 500): V {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}

/** Remembers a function's results in a bounded cache. */
export function memoize<K, V>(compute: (key: K) => V, limit?: number): (key: K) => V {
  const cache = new Map<K, V>();
  // The rows of a list ask for the same zone, locale and pattern again and again.
  let lastKey: unknown = cache;
  let last: V;
  return (key) => {
    if (key !== lastKey) {
      last = cache.get(key) ?? store(cache, key, compute(key), limit);
      lastKey = key;
    }
    return last;
  };
}
