import { t } from "../../sheet/text.ts";
import type { PublishedExample } from "../calculator.ts";

const CUT_SHORT = t(
  "The printed operands give 0.00129: the figure was cut short.",
  "Напечатанные сомножители дают 0,00129: число обрезано, а не округлено.",
);
const WRONG_SUM = t("The printed sum is 0.0040 + 0.0012.", "Напечатанная сумма — это 0,0040 + 0,0012.");
const LOST_FACTOR = t(
  "The example leaves out the factor (π/4)³ that its own formula shows.",
  "В примере потерян множитель (π/4)³, который стоит в его же формуле.",
);
const FOLLOWS = t("Follows from the corrected compliance.", "Следствие исправленной податливости.");

const flange = {
  type: "flat",
  innerDiameter: 400,
  outerDiameter: 535,
  thickness: 30,
  shellThickness: 8,
  corrosion: 2,
  material: "20К",
};

const annex4 = {
  calc: "flange",
  edition: "1988",
  pressure: 0.6,
  temperature: 200,
  insulated: true,
  axialForce: 15000,
  moment: 8300,
  flange,
  bolts: {
    count: 20,
    thread: "M20",
    circleDiameter: 495,
    assemblyFactor: 1,
    material: { grade: "35", modulus20: 210000, modulus: 201000, expansion: 11.9e-6, allowable: 120 },
  },
  gasket: { material: "paronite", meanDiameter: 445, width: 12, thickness: 2 },
};

export const examples: readonly PublishedExample[] = [
  {
    source: t(
      "РД 26-15-88, Annex 4, with the example's own bending compliance",
      "РД 26-15-88, прил. 4, с податливостью от момента из самого примера",
    ),
    case: { ...annex4, flange: { ...flange, factors: { bendingCompliance: 1.72e-10 } } },
    figures: [
      { id: "gasket.effectiveWidth", printed: 12, unit: "mm", rel: 1e-6 },
      { id: "gasket.modulus", printed: 2000, unit: "MPa", rel: 1e-6 },
      { id: "gasket.compliance", printed: 5.37e-8, unit: "mm/N", rel: 0.002 },
      { id: "bolts.area", printed: 225, unit: "mm²", rel: 1e-6 },
      { id: "bolts.length", printed: 67.6, unit: "mm", rel: 1e-6 },
      { id: "bolts.compliance", printed: 7.15e-8, unit: "mm/N", rel: 0.001 },
      { id: "flange.equivalentThickness", printed: 8, unit: "mm", rel: 1e-6 },
      { id: "flange.lambda", printed: 0.53, unit: "", rel: 0.001 },
      { id: "flange.j", printed: 3.75, unit: "", rel: 1e-6 },
      { id: "flange.psi1", printed: 0.16, unit: "", rel: 0.011 },
      { id: "flange.omega", printed: 0.39, unit: "", rel: 0.001 },
      { id: "flange.psi2", printed: 6.9, unit: "", rel: 0.005 },
      { id: "flange.factorT", printed: 1.78, unit: "", rel: 0.001 },
      { id: "flange.compliance", printed: 5.44e-10, unit: "1/(N·mm)", rel: 0.005 },
      { id: "flange.boltArm", printed: 25, unit: "mm", rel: 1e-6 },
      { id: "flange.pressureArm", printed: 18.5, unit: "mm", rel: 1e-6 },
      { id: "joint.compliance", printed: 8.05e-7, unit: "mm/N", rel: 0.005 },
      { id: "joint.stiffnessFactor", printed: 1.56, unit: "", rel: 0.001 },
      { id: "load.pressure", printed: 93270, unit: "N", rel: 0.001 },
      { id: "gasket.reaction", printed: 25151.4, unit: "N", rel: 0.001 },
      { id: "joint.thermalCompliance", printed: 7.41e-7, unit: "mm/N", rel: 0.005 },
      { id: "load.thermal", printed: -6560.5, unit: "N", rel: 0.005 },
      { id: "bolts.seatingLoad", printed: 167676, unit: "N", rel: 0.001 },
      { id: "bolts.minimumLoad", printed: 234000, unit: "N", rel: 1e-6 },
      { id: "bolts.allowable.assembly", printed: 130, unit: "MPa", rel: 1e-6 },
      { id: "bolts.allowable.operating", printed: 120, unit: "MPa", rel: 1e-6 },
      { id: "flange.shell.membrane", printed: 24.3, unit: "MPa", rel: 0.002 },
      { id: "flange.shell.allowable.assembly", printed: 503.8, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.allowable.operating", printed: 491, unit: "MPa", rel: 0.001 },
      { id: "flange.rotation.allowable", printed: 0.013, unit: "rad", rel: 1e-6 },
      { id: "joint.momentFactor", printed: 1.244, unit: "", rel: 0.001 },
      { id: "bolts.tightnessLoad", printed: 293424, unit: "N", rel: 0.001 },
      { id: "bolts.assemblyLoad", printed: 293424, unit: "N", rel: 0.001 },
      { id: "bolts.loadIncrement", printed: -48988, unit: "N", rel: 0.005 },
      { id: "bolts.stress.assembly", printed: 65.2, unit: "MPa", rel: 0.001 },
      { id: "bolts.stress.operating", printed: 54.3, unit: "MPa", rel: 0.001 },
      { id: "gasket.pressure", printed: 17.5, unit: "MPa", rel: 0.002 },
      { id: "flange.moment.assembly", printed: 7335.6, unit: "N·m", rel: 0.001 },
      { id: "flange.rotation.assembly", printed: 0.004, unit: "rad", rel: 0.001 },
      { id: "flange.moment.increment", printed: 2158.52, unit: "N·m", rel: 0.002 },
      { id: "flange.shell.bending.assembly", printed: 353.6, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.bending.increment", printed: 104, unit: "MPa", rel: 0.005 },
      { id: "flange.shell.outer.meridional.increment", printed: 128.3, unit: "MPa", rel: 0.002 },
      { id: "flange.shell.inner.meridional.increment", printed: -79.7, unit: "MPa", rel: 0.005 },
      { id: "flange.shell.outer.hoop.assembly", printed: 106.1, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.inner.hoop.assembly", printed: -106.1, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.outer.hoop.increment", printed: 51.2, unit: "MPa", rel: 0.002 },
      { id: "flange.shell.inner.hoop.increment", printed: -11.2, unit: "MPa", rel: 0.008 },
      { id: "flange.shell.stress.assembly", printed: 314.3, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.outer.equivalent", printed: 425.6, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.inner.equivalent", printed: 388.2, unit: "MPa", rel: 0.001 },
      { id: "flange.shell.stress.operating", printed: 425.6, unit: "MPa", rel: 0.001 },
      { id: "flange.rotation.increment", printed: 0.0012, unit: "rad", differs: CUT_SHORT },
      { id: "flange.rotation.total", printed: 0.0062, unit: "rad", differs: WRONG_SUM },
    ],
  },
  {
    source: t("РД 26-15-88, Annex 4, with every factor computed", "РД 26-15-88, прил. 4, все коэффициенты вычислены"),
    case: annex4,
    figures: [
      { id: "flange.bendingCompliance", printed: 1.72e-10, unit: "1/(N·mm)", differs: LOST_FACTOR },
      { id: "joint.momentFactor", printed: 1.244, unit: "", differs: FOLLOWS },
      { id: "bolts.assemblyLoad", printed: 293424, unit: "N", differs: FOLLOWS },
      { id: "bolts.loadIncrement", printed: -48988, unit: "N", differs: FOLLOWS },
      { id: "flange.shell.stress.assembly", printed: 314.3, unit: "MPa", differs: FOLLOWS },
      { id: "flange.shell.stress.operating", printed: 425.6, unit: "MPa", differs: FOLLOWS },
    ],
  },
];
