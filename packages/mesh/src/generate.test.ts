import { readDeck } from '@strake/deck';
import { memoryInput } from '@strake/filter';
import { describe, expect, test } from 'vitest';
import { jsonSchema } from './description/description.ts';
import { made, madePart } from './testing.ts';

const plate = { shape: 'plate', size: [2, 1], divisions: 1 };
const box = { shape: 'box', size: [2, 1, 1], divisions: 1 };
const of = (type) => ({
  materials: { m: { e: 1, nu: 0.3 } },
  properties: { s: { type, material: 'm', thickness: type === 'solid' ? undefined : 1 } },
});

/** One component of each FORCE card, in rising order. */
function forces(part, load, axis, rest = {}) {
  const { text } = madePart(part, { field: 'free', order: 2, loads: [load], ...rest });
  const cards = text
    .split('\n')
    .filter((line) => line.startsWith('FORCE'))
    .map((line) => line.split(',').map(Number));
  return cards.map((fields) => +(fields[4] * fields[5 + axis]).toFixed(4)).sort((a, b) => a - b);
}

describe('loads', () => {
  test('a quadratic edge takes 1/6, 2/3, 1/6, and a face −1/12 and 1/3', () => {
    expect(forces(plate, { on: 'p.x1', force: [6, 0, 0] }, 0)).toEqual([1, 1, 4]);
    expect(forces(box, { on: 'p.z1', traction: [0, 0, 6] }, 2)).toEqual([
      -1, -1, -1, -1, 4, 4, 4, 4,
    ]);
  });

  test('a pressure on an edge pushes into the element, whichever way that faces', () => {
    expect(forces(plate, { on: 'p.x0', pressure: 6 }, 0)).toEqual([1, 1, 4]);
    expect(forces({ ...plate, steps: [{ do: 'flip' }] }, { on: 'p.x1', pressure: 6 }, 0)).toEqual([
      -4, -1, -1,
    ]);
  });

  test('a couple is a linear stress', () => {
    expect(forces(plate, { on: 'p.x1', couple: [0, 0, 5] }, 0).filter(Boolean)).toEqual([-5, 5]);
    expect(() => forces(plate, { on: 'p.x1', couple: [0, 5, 0] }, 0)).toThrow('use "moment"');
  });

  test('an edge that is named twice is loaded once', () => {
    const sets = { end: { x: 2 } };
    expect(forces(plate, { on: ['p.x1', 'end'], traction: [6, 0, 0] }, 0, { sets })).toEqual([
      1, 1, 4,
    ]);
  });
});

test('names meet in edges and corners, and a set is the largest thing within its bounds', () => {
  const sets = {
    edge: { of: 'p.x1.z1' },
    corner: { of: 'p.x1.y0.z1' },
    cut: { x: 1 },
    half: { x: [1, 2] },
  };
  const { names } = madePart({ ...box, divisions: 2 }, { sets }).report;
  expect([names.edge.length, names.cut.area, names.half.volume]).toEqual(
    [1, 1, 1].map((x) => expect.closeTo(x, 12)),
  );
  expect(names.corner.grids).toHaveLength(1);
});

test.each(['small', 'large', 'free'])(
  'bare bulk data in %s field is a deck without an end',
  (field) => {
    const { text } = madePart(box, { field, order: 2, firstId: 501, ...of('solid') });
    expect([...readDeck(memoryInput('m.bdf', text)).kinds.keys()]).toEqual([
      'MAT1',
      'PSOLID',
      'GRID',
      'CHEXA',
    ]);
    expect(text).toMatch(/^CHEXA\W+501\W+1\W+501/m);
    expect(text).not.toMatch(/BEGIN|ENDDATA/);
  },
);

test('parts that do not meet, or whose normals clash, get a warning', () => {
  const beside = (x, ...steps) =>
    made({ parts: { a: plate, b: { ...plate, steps: [{ do: 'move', by: [x, 0, 0] }, ...steps] } } })
      .warnings;
  expect(beside(2.0001)).toEqual([]);
  expect(beside(2.01)).toEqual([expect.stringContaining('parts.b: no grid joins it to a')]);
  expect(beside(2, { do: 'flip' })).toEqual([expect.stringContaining('opposite to that of a')]);
});

test('a seam whose two sides are divided differently gets a warning', () => {
  const b = { ...box, divisions: 3, steps: [{ do: 'move', by: [2, 0, 0] }] };
  expect(made({ parts: { a: box, b } }).warnings).toEqual([
    expect.stringContaining('its x0 seems to lie on a.x1'),
  ]);
  expect(made({ parts: { a: { ...box, divisions: 3 }, b } }).warnings).toEqual([]);
});

test('errors give the line and the path, all in one run', () => {
  const text = '{"parts": {"p": {\n"shape": "plate",\n"size": [1, -1],\n"divisons": 4}}}';
  expect(() => made(text)).toThrow(
    [
      'm.json:3: parts.p.size[1]: must be above 0',
      'm.json:1: parts.p.divisions: is missing',
      'm.json:4: parts.p.divisons: unknown key',
    ].join('\n'),
  );
  expect(() => made('{"order": 1,\n"order": 2}')).toThrow(
    "m.json:2: the key 'order' is given twice",
  );
  expect(() => made('{"order": 1\n"parts": 2}')).toThrow(
    'm.json:2: this is not JSON: comma expected',
  );
  expect(() => made('['.repeat(1e5))).toThrow('nested too deeply');
});

test.each([
  [plate, { loads: [{ on: 'p', presure: 1 }] }, 'loads[0].presure: unknown key'],
  [plate, { loads: [{ on: 'p', force: [1, 2] }] }, 'loads[0].force'],
  [{ ...plate, divisions: { count: 2, ration: 3 } }, {}, 'divisions.ration: unknown key'],
  [{ ...plate, shape: 'plat' }, {}, "shape: expected 'line', 'plate'"],
  [
    plate,
    { supports: [{ on: 'p.x2', fix: 1 }] },
    "on: no face or edge of p is named 'x2'; there are x0, x1, y0, y1",
  ],
  [plate, { supports: [{ on: 'p.x0', symmetry: 'y' }] }, 'do not lie in one plane'],
  [
    plate,
    {
      supports: [
        { on: 'p', fix: 1 },
        { on: 'p.x0', fix: 1, value: 2 },
      ],
    },
    'already held at 0',
  ],
  [plate, { sets: { s: { x: 0.3 } } }, 'sets.s: no grid is there'],
  [
    plate,
    { order: 2, dialect: 'cosmic' },
    'the cosmic dialect has no card for a quadratic shell quadrilateral',
  ],
  [box, of('shell'), 'a brick cannot take a shell property'],
  [box, { loads: [{ on: 'p.x1', moment: [1, 0, 0] }] }, 'no stiffness in rotation'],
  [{ ...box, divisions: 1000 }, {}, '1,000,000,000 elements, and the limit is 5,000,000'],
  [{ shape: 'polygon', outline: { circle: 1 }, size: 1e-4 }, {}, 'the limit is'],
  [
    {
      shape: 'patch',
      corners: [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ],
      divisions: 3,
    },
    {},
    'folds over itself',
  ],
  [
    { ...plate, steps: [{ do: 'revolve', axis: 'y', through: [0.5, 0, 0], divisions: 8 }] },
    {},
    'steps[0]: the mesh is flat or folds',
  ],
])('a faulty description is refused (%#)', (part, rest, message) => {
  expect(() => madePart(part, rest)).toThrow(message);
});

test('the schema needs only the parts, and allows no other keys', () => {
  expect(jsonSchema()).toMatchObject({ required: ['parts'], additionalProperties: false });
});
