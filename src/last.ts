/** Node 20 leaves compiled code for each `items.at(-1)`. */
export function lastOf<Item>(items: readonly Item[]): Item | undefined {
  return items.length > 0 ? items[items.length - 1] : undefined;
}
