/** A mesh as bulk data in the MSC dialect. */
import { capProblems, Fault, type Log } from '@strake/filter';
import type { Vec3 } from '@strake/linalg';
import { dimensionOf, rightHanded } from './cells.ts';
import { cellsNamed, conditionCards, type Conditions, type Hosts, nodesOf } from './conditions.ts';
import { cardName, type Cell, type Group, type Line, type Mesh, namedSet } from './mesh.ts';

const PROPERTY_CARDS = ['', 'PROD', 'PSHELL', 'PSOLID'];
const MATERIAL = 1;

/** A cell whose nodes all belong to one cell of a higher dimension only marks a boundary. */
function findHosts(cells: readonly Cell[], kept: ReadonlySet<Cell>): Hosts {
  const around = new Map<number, Cell[]>(cells.map(({ nodes }) => [nodes[0], []]));
  for (const cell of cells) for (const node of cell.nodes) around.get(node)?.push(cell);
  const hosts = new Map<Cell, Cell>();
  for (const cell of cells.filter((one) => !kept.has(one))) {
    const holds = (other: Cell): boolean =>
      dimensionOf(other) > dimensionOf(cell) && cell.nodes.every((n) => other.nodes.includes(n));
    const host = around.get(cell.nodes[0])?.find(holds);
    if (host) hosts.set(cell, host);
  }
  return hosts;
}

interface Property {
  readonly pid: number;
  readonly dimension: number;
  readonly name: string;
}

/** An element takes its first group's tag as its property, unless another property has that id. */
function propertiesOf(groups: readonly Group[], elements: readonly Cell[]): Map<Cell, Property> {
  const properties = new Map<Cell, Property>();
  const [isElement, taken] = [new Set(elements), new Set<number>()];
  let spare = groups.reduce((most, { tag }) => Math.max(most, Math.ceil(tag)), 0);
  const rest = { name: 'in no group', tag: 0, cells: elements };
  for (const dimension of [3, 2, 1]) {
    for (const { name, tag, cells } of [...groups, rest]) {
      const own = cells.filter(
        (cell) => dimensionOf(cell) === dimension && isElement.has(cell) && !properties.has(cell),
      );
      if (own.length === 0) continue;
      const pid = Number.isInteger(tag) && tag > 0 && !taken.has(tag) ? tag : ++spare;
      const property = { pid, dimension, name };
      taken.add(pid);
      for (const cell of own) properties.set(cell, property);
    }
  }
  return properties;
}

function refuseFaults(name: string, { nodes, cells }: Mesh, elements: readonly Cell[]): void {
  const messages = cells.flatMap(({ id, nodes: own }) =>
    own.filter((node) => !nodes.has(node)).map((node) => `element ${id}: no node ${node}`),
  );
  if (elements.length === 0) messages.push('the mesh has no line, surface or volume element');
  if (elements.some((cell) => !cardName(cell)))
    messages.push('a line on three nodes has no equivalent: mesh the lines with order 1');
  if (messages.length > 0)
    throw new Fault(capProblems(messages.map((message) => ({ at: name, message }))));
}

function* setsOf(groups: readonly Group[], properties: Map<Cell, Property>): Generator<Line> {
  let sid = 0;
  for (const { name, cells } of groups) {
    yield* namedSet(++sid, `the grids of ${name}`, nodesOf(cells));
    const ids = cells.filter((cell) => properties.has(cell)).map(({ id }) => id);
    if (ids.length > 0) yield* namedSet(++sid, `the elements of ${name}`, ids);
  }
}

export function* meshBulk(name: string, mesh: Mesh, on: Conditions, log: Log): Generator<Line> {
  const { nodes, cells, groups } = mesh;
  const kept = new Set(on.keep?.flatMap(([group]) => cellsNamed(groups, group)));
  const hosts = findHosts(cells, kept);
  const elements = cells.filter((cell) => cell.shape !== 'point' && !hosts.has(cell));
  refuseFaults(name, mesh, elements);
  const properties = propertiesOf(groups, elements);
  const inner = new Set(cells.flatMap((cell) => cell.inner));
  for (const cell of elements) for (const node of cell.nodes) inner.delete(node);
  const position = (node: number): Vec3 => nodes.get(node) as Vec3;

  yield 'BEGIN BULK';
  for (const [id, x] of nodes) if (!inner.has(id)) yield { card: 'GRID', id, x };
  for (const cell of elements) {
    const g = rightHanded(cell.shape, cell.nodes, position);
    yield { card: cardName(cell) as string, eid: cell.id, pid: properties.get(cell)?.pid, g };
  }
  const wanted = new Set<string>();
  for (const { pid, dimension, name: group } of new Set(properties.values())) {
    const card = PROPERTY_CARDS[dimension];
    yield `$ ${card} ${pid}: ${group}`;
    if (dimension === 3) yield { card, pid, mid: MATERIAL };
    wanted.add(dimension === 3 ? `MAT1 ${MATERIAL}` : `${card} ${pid} (${group})`);
  }
  yield* setsOf(groups, properties);
  yield* conditionCards(groups, hosts, on);

  if (inner.size > 0)
    log.warn(
      `${inner.size} nodes inside faces and volumes are left out: elements have mid-sides only`,
    );
  if (hosts.size > 0)
    log.note(
      `${hosts.size} cells on the boundary of others only mark groups; --keep makes them elements`,
    );
  log.note(`a mesh has no sections or materials: add ${[...wanted].join(', ')}`);
}
