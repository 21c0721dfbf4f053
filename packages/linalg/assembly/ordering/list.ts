// Lists of integers, on a stack. A caller notes `stackTop()`, and `popTo` frees all that came after.

const PAGE = 65536;

let top: usize = PAGE;

export function stackTop(): usize {
  return top;
}

export function popTo(mark: usize): void {
  top = mark;
}

export function push(bytes: usize): usize {
  const start = top;
  const end = (start as u64) + ((bytes + 7) & ~7);
  const pages = ((end / PAGE) as i32) + 1 - memory.size();
  if (pages > 0 && memory.grow(pages + 64) < 0) unreachable();
  top = end as usize;
  return start;
}

/** Indices are not checked. */
@unmanaged
export class List {
  @inline
  @operator('[]')
  get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((i as usize) << 2));
  }

  @inline
  @operator('[]=')
  set(i: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + ((i as usize) << 2), value);
  }
}

export function unfilled(count: i32): List {
  return changetype<List>(push((count as usize) << 2));
}

export function filled(count: i32, value: i32): List {
  const list = unfilled(count);
  for (let i = 0; i < count; i++) list[i] = value;
  return list;
}

export function copy(from: List, to: List, count: i32): List {
  for (let i = 0; i < count; i++) to[i] = from[i];
  return to;
}

/** The same list, from entry i on. */
export function tail(list: List, i: i32): List {
  return changetype<List>(changetype<usize>(list) + ((i as usize) << 2));
}

export const NO_LIST = changetype<List>(8);
