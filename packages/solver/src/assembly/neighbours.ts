/** Lists of points, end to end: list i is `members[starts[i]]` up to `members[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** For each point, the lists that hold it. */
function inverted({ starts, members }: Lists, pointCount: number): Lists {
  const first = new Int32Array(pointCount + 1);
  for (const point of members) first[point + 1]++;
  for (let point = 0; point < pointCount; point++) first[point + 1] += first[point];
  const next = first.slice();
  const lists = new Int32Array(members.length);
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let k = starts[list]; k < starts[list + 1]; k++) lists[next[members[k]]++] = list;
  }
  return { starts: first, members: lists };
}

/** For each point: itself, and then the later points that share a clique with it, ascending. */
export function laterNeighbours(cliques: Lists, pointCount: number): Lists {
  const owners = inverted(cliques, pointCount);
  const starts = new Int32Array(pointCount + 1);
  let most = pointCount;
  for (let c = 1; c < cliques.starts.length; c++)
    most += ((cliques.starts[c] - cliques.starts[c - 1]) ** 2) >> 1;
  const members = new Int32Array(most);
  let count = 0;
  const seenFrom = new Int32Array(pointCount).fill(-1);
  for (let p = 0; p < pointCount; p++) {
    members[count++] = p;
    for (let o = owners.starts[p]; o < owners.starts[p + 1]; o++) {
      const clique = owners.members[o];
      for (let k = cliques.starts[clique]; k < cliques.starts[clique + 1]; k++) {
        const q = cliques.members[k];
        if (q <= p || seenFrom[q] === p) continue;
        seenFrom[q] = p;
        let place = count++;
        for (; members[place - 1] > q; place--) members[place] = members[place - 1];
        members[place] = q;
      }
    }
    starts[p + 1] = count;
  }
  return { starts, members: members.slice(0, count) };
}
