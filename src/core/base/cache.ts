/**
 * Returns the entry for a key, and computes it first if the cache has none. The kit's caches are all
 * plain maps that are read through this function. A server may take its keys from requests, so a Map
 * has a limit. A full one starts over, which is rare, whereas tracking recent use would slow every hit.
 */
export function cached<Key, Entry>(
  cache: Map<Key, Entry> | WeakMap<Key & object, Entry>,
  key: Key,
  compute: (key: Key) => NoInfer<Entry>,
  limit: number = 500,
): Entry {
  const map = cache as Map<Key, Entry>;
  let entry = map.get(key);
  if (entry === undefined) {
    entry = compute(key);
    if (map.size >= limit) map.clear();
    map.set(key, entry);
  }
  return entry;
}

/**
 * Returns a function whose results are cached, with a shortcut for the key of the last call. The rows of
 * a list all ask for the same zone and locale, and formatting a Date takes about 15% longer without it.
 *
 * Use `cached` for anything else. Turbopack keeps a call at the top of a file, with all the code that it
 * leads to, even in code that `keepOnly` leaves out.
 */
export function memoize<Key, Entry>(
  compute: (key: Key) => Entry,
  limit: number,
): (key: Key) => Entry {
  const cache = new Map<Key, Entry>();
  let lastKey: unknown = cache;
  let lastEntry: Entry;
  return (key) => {
    if (key !== lastKey) {
      lastEntry = cached(cache, key, compute, limit);
      lastKey = key;
    }
    return lastEntry;
  };
}
