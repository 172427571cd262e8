/** Node 20 leaves compiled code for each `items.at(-1)`. */
export function lastOf<Item>(items: readonly Item[]): Item | undefined {
  return items.length > 0 ? items[items.length - 1] : undefined;
}

/** For lists of which one is nearly always empty. `concat` leaves compiled code too. */
export function joined<Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] {
  return first.length === 0 ? second : second.length === 0 ? first : first.concat(second);
}

/** For lists that mostly stay at one item. The first `push` would make room for seventeen. */
export function withItem<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}
