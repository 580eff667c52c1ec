/** Bounds an LRUCache to so many entries. Its own `max` would take the memory for all at once. */
export function upTo(entries: number): { maxSize: number; sizeCalculation: () => number } {
  return { maxSize: entries, sizeCalculation: () => 1 };
}
