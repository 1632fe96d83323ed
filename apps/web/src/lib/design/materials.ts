export const ALUMINIUM = 2.5e7;
export const BRASS = 1.6e7;

/** Conductivities in siemens per metre. */
export const MATERIALS: [number | undefined, string][] = [
  [undefined, 'Lossless'],
  [ALUMINIUM, 'Aluminium 6061'],
  [5.8e7, 'Copper'],
  [BRASS, 'Brass'],
  [1.4e6, 'Stainless steel'],
];

export function materialName(conductivitySPerM: number | undefined): string {
  const known = MATERIALS.find(([value]) => value === conductivitySPerM);
  return known?.[1] ?? `${conductivitySPerM?.toPrecision(3)} S/m`;
}
