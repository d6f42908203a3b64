import { BandedSystem } from "./banded.ts";
import { MAIN, type Pack } from "./pack.ts";

/** In mm/N, by sheet. The main sheet has no shear plane of its own. */
export interface Compliances {
  readonly axial: readonly number[];
  readonly shear: readonly number[];
  readonly coupling: number;
}

export interface Sharing {
  /** The tension of a sheet in a bay; bays 0 and k are its ends. */
  readonly tension: (sheet: number, bay: number) => number;
  /** What bolt 1 … k hands from the main sheet to an outer one; for the main sheet, to both. */
  readonly load: (sheet: number, bolt: number) => number;
}

/** (3.17)-(3.19). A bay has an unknown for each sheet: its tension, or the gap where it is cut. */
export function shareAlongRow({ count, left, right, isCut }: Pack, { axial, shear, coupling }: Compliances): Sharing {
  const sheets = left.length;
  const outer = sheets === 2 ? [0] : [0, 2];
  const scale = shear[0] as number;
  const total = left.reduce((sum, force) => sum + force);
  const system = new BandedSystem(sheets * (count - 1), 2 * sheets - 1);
  const unknown = (sheet: number, bay: number) => sheets * (bay - 1) + sheet;
  const known = (sheet: number, bay: number) =>
    bay === 0 ? left[sheet] : bay === count ? right[sheet] : isCut(sheet, bay) ? 0 : undefined;

  const addTension = (row: number, sheet: number, bay: number, factor: number) => {
    const force = known(sheet, bay);
    if (force === undefined) system.add(row, unknown(sheet, bay), factor);
    else system.addRight(row, -factor * force);
  };
  const addStretch = (row: number, sheet: number, bay: number, sign: number) =>
    system.add(row, unknown(sheet, bay), isCut(sheet, bay) ? sign : (sign * (axial[sheet] as number)) / scale);

  for (let bay = 1; bay < count; bay++) {
    // Equilibrium takes the main sheet's row.
    for (let sheet = 0; sheet < sheets; sheet++) addTension(unknown(MAIN, bay), sheet, bay, 1);
    system.addRight(unknown(MAIN, bay), total);
    // From one bolt to the next the slip grows by as much as the outer sheet stretches more than the main one.
    for (const sheet of outer) {
      const row = unknown(sheet, bay);
      for (const loaded of outer) {
        const factor = (loaded === sheet ? (shear[sheet] as number) : coupling) / scale;
        addTension(row, loaded, bay + 1, factor);
        addTension(row, loaded, bay, -2 * factor);
        addTension(row, loaded, bay - 1, factor);
      }
      addStretch(row, sheet, bay, -1);
      addStretch(row, MAIN, bay, 1);
    }
  }
  const solution = system.solve();
  const tension = (sheet: number, bay: number) => known(sheet, bay) ?? (solution[unknown(sheet, bay)] as number);
  const load = (sheet: number, bolt: number) =>
    (sheet === MAIN ? -1 : 1) * (tension(sheet, bolt) - tension(sheet, bolt - 1)) + 0;
  return { tension, load };
}
