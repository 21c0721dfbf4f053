/** Which card each kind of element gets. */
import type { Kind } from '../cells/forms.ts';
import type { Description, Property } from '../description/description.ts';

/** The linear card and the quadratic one, where there is one. */
type Cards = Partial<Record<Kind, readonly [string, string?]>>;
type Catalogue = Readonly<Record<Property['type'], Cards>>;

const SHELLS: Cards = { triangle: ['CTRIA3', 'CTRIA6'], quadrilateral: ['CQUAD4', 'CQUAD8'] };
const TIP: Cards = { tip: ['CDUM1', 'CDUM1'] };
const SHARED = {
  shear: { quadrilateral: ['CSHEAR'] },
  rod: { line: ['CROD', 'CROD'] },
  bar: { line: ['CBAR', 'CBAR'] },
} satisfies Partial<Catalogue>;

export const CATALOGUES: Readonly<Record<Description['dialect'], Catalogue>> = {
  msc: {
    ...SHARED,
    shell: SHELLS,
    laminate: SHELLS,
    membrane: { ...SHELLS, ...TIP },
    'plane-strain': { ...SHELLS, ...TIP },
    solid: {
      brick: ['CHEXA', 'CHEXA'],
      wedge: ['CPENTA', 'CPENTA'],
      pyramid: ['CPYRAM', 'CPYRAM'],
      tetrahedron: ['CTETRA', 'CTETRA'],
    },
  },
  cosmic: {
    ...SHARED,
    shell: { triangle: ['CTRIA2', 'CTRSHL'], quadrilateral: ['CQUAD2'] },
    laminate: { triangle: ['CTRIA3'], quadrilateral: ['CQUAD4'] },
    membrane: { triangle: ['CTRMEM', 'CTRIM6'], quadrilateral: ['CQDMEM1', 'CIS2D8'], ...TIP },
    'plane-strain': { quadrilateral: ['CDUM1', 'CDUM1'], ...TIP },
    solid: { brick: ['CIHEX1', 'CIHEX2'], wedge: ['CWEDGE'], tetrahedron: ['CTETRA'] },
  },
};

const ROUND_THE_TRIANGLE = [0, 3, 1, 4, 2, 5];

/** The cards whose grids do not come corners first. */
export const GRID_ORDERS: Readonly<Record<string, readonly number[]>> = {
  CTRSHL: ROUND_THE_TRIANGLE,
  CTRIM6: ROUND_THE_TRIANGLE,
  CIHEX2: [0, 8, 1, 9, 2, 10, 3, 11, 12, 13, 14, 15, 4, 16, 5, 17, 6, 18, 7, 19],
};
