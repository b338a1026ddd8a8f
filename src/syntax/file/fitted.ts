/** A list that grew by `push` has room for sixteen more. Its copy has none, which tells over a million lists. */
export function fitted<List extends unknown[]>(list: List): List {
  return list.slice() as List;
}
