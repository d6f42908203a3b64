import type { Quantity } from "../../../sheet/quantity.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { judgeNow } from "../comparison.ts";
import { type Condition, operatingRegime, regimesOf } from "../conditions.ts";
import { gasketKind, gasketRow } from "../gasket.ts";
import { describeJoint } from "../joint.ts";
import { loadingOf, tighten } from "../loads.ts";
import { assemblyLoad, leastLoads, wrenchTorque } from "../preload.ts";
import type { JointInput } from "../schema.ts";
import { jointStiffness } from "../stiffness.ts";
import { headings, omissions } from "../wording/messages.ts";
import { boltAllowable, boltTestAllowable } from "./allowables.ts";
import { checkBoltsAtAssembly, checkGasket } from "./bolt-strength.ts";
import { addCautions } from "./cautions.ts";
import { checkFatigue } from "./fatigue.ts";
import { testToCheck } from "./pressure-test.ts";
import type { AMENDED } from "./rules.ts";
import { checkStrength } from "./strength.ts";
import { withThermalAllowance } from "./thermal-allowance.ts";

type RdRules = typeof AMENDED;

/** Sections 3 to 5: from the sizes to the tightening load. */
function tightenJoint(sheet: Sheet, input: JointInput, rules: RdRules, graphiteModulus?: number) {
  const joint = describeJoint(sheet, input, rules, graphiteModulus);
  const stiffness = jointStiffness(sheet, joint);
  const loadings = regimesOf(input).map((regime, position) =>
    loadingOf(sheet, joint, stiffness, operatingRegime(sheet, joint, regime, position)),
  );
  sheet.section(headings.assembly);
  const allowable20 = boltAllowable(sheet, joint, joint.cold.bolts);
  const least = leastLoads(sheet, joint, allowable20);
  const P = assemblyLoad(sheet, joint, [...loadings.map(({ P1 }) => P1), ...least]);
  return { joint, stiffness, loadings, allowable20, least, P };
}

/** Annex 6: graphite stiffens with its load, which in turn depends on its stiffness. */
function graphiteModulusOf(input: JointInput, rules: RdRules): number | undefined {
  const { material } = input.gasket;
  if (gasketRow(material)?.rule !== "graphite" || material.modulus || gasketKind(material) !== "soft") return undefined;
  const { joint, loadings, least } = tightenJoint(new Sheet(), input, rules);
  const modulusAt = (load: number) => (11.1 * load) / (Math.PI * joint.gasket.Dg.value * joint.gasket.b0.value);
  let load = Math.max(least[0]?.value ?? 0, 1, ...loadings.map(({ forces: { Q, Rg } }) => Q.value + Rg.value));
  for (let round = 0; round < 200; round++) {
    const previous = load;
    load = tightenJoint(new Sheet(), input, rules, modulusAt(load)).P.value;
    if (Math.abs(load - previous) < 1e-10 * load) break;
  }
  return modulusAt(load);
}

/** Sections 3 to 11: a joint whose one gasket lies inside the bolts. */
export function checkGasketedJoint(sheet: Sheet, input: JointInput, rules: RdRules): void {
  const { joint, stiffness, loadings, allowable20, least, P } = tightenJoint(
    sheet,
    input,
    rules,
    graphiteModulusOf(input, rules),
  );
  if (gasketRow(input.gasket.material)?.rule === "graphite") sheet.omit(omissions.graphiteFacing);
  const assemble = (assembled: Sheet, load: Quantity, allowable: Quantity) => {
    const torque = wrenchTorque(assembled, joint, load);
    if (assembled === sheet) sheet.highlight(load, torque);
    checkBoltsAtAssembly(assembled, joint, load, allowable);
    checkGasket(assembled, joint, load);
  };
  assemble(sheet, P, allowable20);

  const hotAllowable = (regime: Sheet, { metals }: Condition) => boltAllowable(regime, joint, metals.bolts);
  const stresses = withThermalAllowance(
    sheet,
    rules,
    (judge) =>
      checkStrength(sheet, sheet, joint, stiffness, {
        P,
        loadings,
        boltAllowable: hotAllowable,
        judge,
        relaxedOnly: false,
      }),
    (second, judge) => {
      const cool = loadings.map(({ forces }) => tighten(second, joint, stiffness, forces, undefined));
      const coolLoad = assemblyLoad(second, joint, [...cool.map(({ P1 }) => P1), ...least]);
      checkStrength(second, second, joint, stiffness, {
        P: coolLoad,
        loadings: cool,
        boltAllowable: hotAllowable,
        judge,
        relaxedOnly: true,
      });
    },
  );
  if (input.fatigue) checkFatigue(sheet, joint, input.fatigue, stresses);

  const regimes = loadings.map(({ forces, P1 }) => ({ condition: forces.condition, P1 }));
  addCautions(sheet, joint, regimes, least);
  const test = testToCheck(
    sheet,
    joint,
    regimes.map(({ condition }) => condition),
  );
  if (!test) return;
  const tested = test.on(sheet);
  const loading = loadingOf(sheet, joint, stiffness, test);
  const testLoad = assemblyLoad(tested, joint, [loading.P1, P]);
  const allowable = boltTestAllowable(tested, joint, allowable20);
  assemble(tested, testLoad, allowable);
  checkStrength(sheet, tested, joint, stiffness, {
    P: testLoad,
    loadings: [loading],
    boltAllowable: () => allowable,
    judge: judgeNow,
    relaxedOnly: false,
  });
}
