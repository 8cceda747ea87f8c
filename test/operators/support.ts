import { succeeded } from '../support/stack.ts';

/** Reads an operator's route, which must succeed. */
export function reader(stack) {
  return async (path, query = {}) => succeeded(await stack.admin('GET', `${path}?${new URLSearchParams(query)}`));
}

/** The items of every page. */
export async function allPages(get, path, query) {
  const items = [];
  let cursor = null;
  do {
    const page = await get(path, { ...query, ...(cursor && { cursor }) });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}
