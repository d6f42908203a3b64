import type { Clause } from "../../sheet/clause.ts";
import type { Operand } from "../../sheet/formula.ts";
import type { Basis, Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Words } from "../../sheet/text.ts";
import type { Bolts } from "./bolts.ts";
import type { FlangeShape } from "./flange-shape.ts";
import type { Gasket } from "./gasket.ts";
import type { JointInput } from "./schema.ts";

/** What a standard or an edition decides for itself in the formulas that all of them share. */
export interface Rules<Compliance = unknown> {
  /** The shared formulas are written with the RD's clauses; this cites one of them. */
  cite(sheet: Sheet, clause: Words, basis: Basis): Clause;
  readonly isGost: boolean;
  /** The diameter at which the gasket's reaction acts. */
  reactionDiameter(sheet: Sheet, input: JointInput, gasket: Pick<Gasket, "kind" | "b0">): Quantity;
  flangeCompliance(sheet: Sheet, shape: FlangeShape): Compliance & { readonly yf: Quantity };
  /** α is 1 with a ring gasket. */
  readonly ringGasketIsNeutral: boolean;
  /** α is not less than 1. */
  readonly stiffnessFloor: boolean;
  /** A part's rise in temperature. */
  heating(temperature: Quantity): Operand;
  /** A compliance in operation, from the one at 20 °C. */
  heated(compliance: Operand, modulus20: Quantity, modulus: Quantity): Operand;
  /** The length of bolt that grows with its temperature. */
  growingLength(bolts: Bolts): Operand;
  /** The pressure that the gasket must seal against. */
  sealedPressure(pressure: Quantity): Operand;
  /** The share of the external moment's force that reaches the bolts. */
  momentShare(Bm: Quantity, alphaM: Quantity): Operand;
}
