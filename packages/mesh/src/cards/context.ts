import type { Elements, Mesh } from '../assembly.ts';
import type { Description } from '../description/description.ts';
import type { Regions } from '../regions.ts';
import type { Section } from './sections.ts';

/** A description with its mesh made and its names resolved. */
export interface Meshed {
  readonly description: Description;
  readonly mesh: Mesh;
  readonly regions: Regions;
  readonly sections: ReadonlyMap<Elements, Section>;
}
