/** Where an undeclared card has its points: the first's field, counted from 2, and how many. */
export type Positions = readonly [firstField: number, count: number];

/** Connection cards that the deck package does not declare. */
export const POSITIONS: Readonly<Record<string, Positions>> = {
  CAXIF2: [3, 2],
  CAXIF3: [3, 3],
  CAXIF4: [3, 4],
  CFLUID2: [3, 2],
  CFLUID3: [3, 3],
  CFLUID4: [3, 4],
  CFHEX1: [4, 8],
  CFHEX2: [4, 8],
  CFTETRA: [4, 4],
  CFWEDGE: [4, 6],
  CSLOT3: [3, 3],
  CSLOT4: [3, 4],
  CTRIARG: [3, 3],
  CTRAPRG: [3, 4],
  CTORDRG: [4, 2],
  CCONEAX: [4, 2],
  CTRIAAX: [4, 3],
  CTRAPAX: [4, 4],
  CFTUBE: [4, 2],
  CPSE2: [4, 2],
  CPSE3: [4, 3],
  CPSE4: [4, 4],
  CHBDY: [5, 4],
  CHBDYG: [10, 8],
  CHBDYP: [7, 2],
  CDAMP5: [4, 2],
  CBEAM3: [4, 3],
  CQUAD: [4, 9],
  CQUADX: [4, 9],
  CQUADX4: [4, 4],
  CQUADX8: [4, 8],
  CTRIAX: [4, 6],
  CTRIAX6: [4, 6],
  CTRAX3: [4, 3],
  CTRAX6: [4, 6],
  CPLSTN3: [4, 3],
  CPLSTN4: [4, 4],
  CPLSTN6: [4, 6],
  CPLSTN8: [4, 8],
  CPLSTS3: [4, 3],
  CPLSTS4: [4, 4],
  CPLSTS6: [4, 6],
  CPLSTS8: [4, 8],
  CIS2D4: [4, 4],
  CIS3D8: [4, 8],
  CIS3D20: [4, 20],
  CQDMEM3: [4, 4],
  CHEX8: [4, 8],
  CHEX20: [4, 20],
};

/** Undeclared cards that define, in field 2, a point that SEQGP may number. */
export const OTHER_POINTS = ['GRIDB', 'GRIDF', 'GRIDS'];

/** Names that are like those of elements, less the families that are known to join no points. */
export const CONNECTION_LIKE =
  /^(C(?!ORD|AERO|FFREE|FLSTR|YJOIN|YAX|YSYM|YSUP|LOAD|REEP|ONCT|ONV|SSCHD|HBDYE|SET|AMPBLL|BARAO)|R(BAR|BE|JOINT|TRPLT|SSCON))/;
