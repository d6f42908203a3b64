import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";

// A case checks only the term of a maximum that governs it. Here the standards' formulas are worked a second time, in
// plain arithmetic, over proportions and loads wide enough for each term and each sign to govern somewhere.

const { PI, abs, max, min, sqrt, log10: lg } = Math;
const oneOf = fc.constantFrom;
const SIGNS = [1, -1];

/** Reads a value by its id, with moments in N·mm, and holds one against a formula. */
async function work(joint) {
  const { values } = toResult("flange", (await calculate({ calc: "flange", ...joint })).record);
  const v = (id) => values[id].value * (values[id].unit === "N·m" ? 1000 : 1);
  const is = (id, expected, scale = expected) =>
    expect(abs(v(id) - expected), id).toBeLessThanOrEqual(1e-9 * abs(scale) + 1e-12);
  return { v, is };
}

const STEEL = { class: "carbon", modulus20: 2e5, modulus: 1.8e5, expansion: 12e-6, allowable20: 150, allowable: 125 };
const STRENGTHS = { yield20: 250, yield: 200, tensile20: 420, tensile: 380 };
const BOLTS = { modulus20: 2.1e5, modulus: 2e5, allowable20: 130, allowable: 120, class: "carbon" };
const [d, Dg0, bg, m] = [20, 70, 12, 2.5];

const designs = (...types) =>
  fc.record({
    type: oneOf(...types),
    D: oneOf(120, 300, 700, 2400),
    S0: oneOf(4, 8, 20),
    taper: oneOf(1, 4, 12),
    h: oneOf(28, 45, 140),
    n: oneOf(4, 12, 40),
    p: oneOf(-4, -0.1, 0, 0.5, 6),
    F: oneOf(-3e6, -1e5, 0, 2e4, 1e6),
    M: oneOf(0, 0, 0.5, -3e3, 2e5),
    boltExpansion: oneOf(2e-6, 12e-6, 30e-6),
  });

const jointOf = ({ type, D, S0, taper, h, n, p, F, M, boltExpansion }, more = {}) => ({
  pressure: p,
  temperature: 200,
  axialForce: F,
  moment: M,
  insulated: true,
  flange: {
    type,
    innerDiameter: D,
    outerDiameter: D + (type === "loose" ? 100 : 220),
    thickness: h,
    shellThickness: S0,
    corrosion: 1,
    material: { ...STEEL, ...STRENGTHS },
    ...(type === "weld-neck" && { hubThickness: S0 + taper, hubLength: 30 }),
    ...(type === "loose" && { ring: { innerDiameter: D + 50, outerDiameter: D + 220, thickness: 35 } }),
    ...more,
  },
  bolts: { count: n, thread: "M20", circleDiameter: D + 130, material: { ...BOLTS, expansion: boltExpansion } },
  gasket: { material: "paronite", meanDiameter: D + (type === "loose" ? 40 : Dg0), width: bg, thickness: 2 },
});

const always = (name, arbitrary, property, numRuns = 100) =>
  test(name, () => fc.assert(fc.asyncProperty(fc.noBias(arbitrary), property), { seed: 2615, numRuns }));

describe("ГОСТ 34233.4", () => {
  const underGost = (design) => ({ ...jointOf(design, { shellAllowableFactor: 2 }), standard: "gost-34233.4" });

  always(
    "loads, stresses and rotations, sections 6 to 9",
    designs("weld-neck", "weld-neck", "flat", "loose"),
    async (design) => {
      const { type, D, S0, h, n, p, F } = design;
      const joint = underGost(design);
      const { v, is } = await work(joint);
      const { hubThickness: S1 = S0, outerDiameter: Do } = joint.flange;
      const [Dg, M, l0] = [joint.gasket.meanDiameter, 1000 * abs(design.M), sqrt(D * S0)];
      const [b, e, lambda, f] = ["boltArm", "pressureArm", "lambda", "hubStressFactor"].map((id) => v(`flange.${id}`));
      const [alpha, alphaM, Qt] = [v("joint.stiffnessFactor"), v("joint.momentFactor"), v("load.thermal")];

      const [Q, QM] = [0.785 * Dg ** 2 * p + F, (4 * M) / Dg];
      const P1 = alpha * Q + PI * Dg * bg * m * max(p, 0) - min(Qt, 0) + abs(alphaM) * QM;
      const P = max(P1, 0.5 * PI * Dg * bg * 20, 0.4 * n * 225 * 130);
      const Pr = P + (1 - alpha) * Q + Qt + (1 - alphaM) * QM;
      const CF = max(1, sqrt((PI * (D + 130)) / n / (2 * d + (6 * h) / (m + 0.5))));
      is("bolts.tightnessLoad", P1);
      is("bolts.operatingLoad", Pr);
      is("flange.boltSpacingFactor", CF);
      is("flange.sizeFactor", Do / D <= 1.4 ? 1 : Do / D >= 2 ? 1.2 : 1 + (Do / D - 1.4) / 3);

      const Y = (K) => (0.69 + (5.72 * K ** 2 * lg(K)) / (K ** 2 - 1)) / (K - 1);
      const Ds = type !== "weld-neck" || D >= 20 * S1 ? D : D + (f > 1 ? S0 : S1);
      const membranes = (S) =>
        SIGNS.map((s) => (0.785 * D ** 2 * p + F + (s * 4 * M) / (D + S)) / (PI * (D + S) * (S - 1)));
      const hoop = (p * D) / (2 * (S0 - 1));
      const Mp = CF * max(...SIGNS.flatMap((s) => [Pr * b + (Q + s * QM) * e, abs(Q + s * QM) * e]));
      is("flange.shell.membraneStress", max(abs(hoop), ...membranes(S0).map(abs)));

      for (const [when, Mf, load] of [
        ["assembly", CF * P * b, P],
        ["operating", Mp, Pr],
      ]) {
        const s1 = Mf / (lambda * (S1 - 1) ** 2 * Ds);
        const sR = ((1.33 * v("flange.factorF") * h + l0) * Mf) / (lambda * h ** 2 * l0 * D);
        const sT = (Y(Do / D) * Mf) / (h ** 2 * D) - ((Do ** 2 + D ** 2) / (Do ** 2 - D ** 2)) * sR;
        const s0 = abs(f * s1);
        const [root, end] =
          when === "assembly"
            ? [[s1 + sR, s1 + sT], [s0]]
            : [
                membranes(S1).flatMap((sm) => [s1 - sm + sR, s1 - sm + sT, s1 + sm]),
                membranes(S0).flatMap((sm) => [s0 + abs(sm), 0.3 * s0 + abs(hoop), 0.7 * s0 + abs(sm - hoop)]),
              ];
        is(`flange.moment.${when}`, Mf);
        is(`flange.plate.stress.${when}`, max(abs(sR), abs(sT)));
        is(`flange.${S1 > S0 ? "hub" : "shell"}.stress.${when}`, max(...root.map(abs)));
        if (S1 > S0) is(`flange.shell.stress.${when}`, max(...end));
        // The ring bears on the stub end at D + 75, and its bolts stand at D + 130.
        if (type === "loose")
          is(`flange.ring.stress.${when}`, (Y((D + 220) / (D + 50)) * CF * abs(load) * 27.5) / (35 ** 2 * (D + 50)));
      }
      is("flange.rotation.total", (Mp * v("flange.compliance")) / 0.9);
      is("flange.rotation.allowable", type !== "weld-neck" || D > 2000 ? 0.013 : D === 700 ? 0.0073125 : 0.006);
      if (type === "loose")
        expect(v("utilisation.flange.ring.rotation") * (1 + 1e-9)).toBeGreaterThanOrEqual(
          abs(CF * Pr * 27.5 * v("flange.ring.compliance")) / 0.9 / 0.02,
        );
    },
    250,
  );

  test.each([
    ["uncontrolled", 1],
    ["torque", 1.1],
    ["elongation", 1.3],
  ])("the allowables of bolts tightened by %s, section 7", async (tightening, Kz) => {
    const joint = underGost({ type: "flat", D: 400, S0: 8, h: 30, n: 20, p: 1, F: 0, M: 0, boltExpansion: 1e-5 });
    const { is } = await work({ ...joint, bolts: { ...joint.bolts, tightening }, test: { pressure: 2 } });
    is("bolts.allowable.assembly", 1.2 * Kz * 1.3 * 130);
    is("bolts.allowable.operating", Kz * 1.3 * 120);
    is("test.bolts.allowable.assembly", 1.2 * 1.35 * Kz * 130);
    is("test.bolts.allowable.operating", 1.35 * Kz * 130);
  });
});

describe("РД 26-15-88", () => {
  always(
    "loads, rotations and the loose ring, sections 5, 10 and 11",
    designs("weld-neck", "flat", "loose"),
    async (design) => {
      const { type, D, p, F, M } = design;
      const joint = jointOf(design);
      const { v, is } = await work(joint);
      const Dg = joint.gasket.meanDiameter;
      const [Q, QM] = [0.785 * Dg ** 2 * p + F, (4000 * abs(M)) / Dg];
      const [alpha, alphaM, Qt] = [v("joint.stiffnessFactor"), v("joint.momentFactor"), v("load.thermal")];
      const [P, dP] = [v("bolts.assemblyLoad"), (1 - alpha) * Q + Qt + abs(alphaM - 1) * QM];
      is("bolts.tightnessLoad", alpha * Q + PI * Dg * bg * m * abs(p) - min(Qt, 0) + abs(alphaM) * QM);
      is("bolts.loadIncrement", dP);

      const [b, e, yf] = [v("flange.boltArm"), v("flange.pressureArm"), v("flange.compliance")];
      const [theta, added] = [P * b * yf, ((dP * b + (Q + QM) * e) * yf) / 0.9];
      is(
        "utilisation.flange.rotation",
        max(theta, abs(theta + added)) / (type === "weld-neck" && D <= 2000 ? 0.009 : 0.013),
      );
      if (type !== "loose") return;
      const yk = 1 / (2e5 * 35 ** 3 * 1.28 * lg((D + 220) / (D + 50)));
      is("flange.ring.stress.operating", (1.8e5 * 35 * abs(27.5 * yk * (P + dP / 0.9))) / (D + 50));
    },
  );

  always("fatigue, section 9", designs("weld-neck", "flat"), async (design) => {
    const { type, S0, taper } = design;
    const hub = type === "weld-neck" ? { filletRadius: 0.2 * (S0 + taper) } : {};
    const { v, is } = await work({ ...jointOf(design, hub), fatigue: { assemblies: 30, cycles: 5000 } });
    const bending = v("flange.shell.bending.assembly");
    const shell = {
      assembly: [[bending, 0.3 * bending]],
      operating: ["outer", "inner"].map((side) =>
        ["meridional", "hoop"].map((way) => v(`flange.shell.${side}.${way}.increment`)),
      ),
    };
    const damages = [
      ["assembly", 30, 20, 420, "flange.hub.bending.assembly"],
      ["operating", 5000, 200, 380, "flange.hub.outer.meridional.increment"],
    ].map(([when, cycles, t, tensile, root]) => {
      const range = max(...shell[when].flatMap(([along, around]) => [along, around, along - around].map(abs)));
      const amplitude = 0.5 * (type === "flat" ? 1.5 * range : max(range, 2.24 * abs(v(root))));
      const B = min(0.66 * 420 - 0.43 * 250, 0.4 * tensile);
      const N = amplitude <= B / 2 ? 1e6 : min(1e6, ((60000 * (1 - t / 2300)) / (amplitude - B / 2)) ** 2 / 10);
      is(`flange.fatigue.amplitude.${when}`, amplitude);
      is(`flange.fatigue.allowableCycles.${when}`, N);
      return cycles / N;
    });
    is("utilisation.flange.fatigue", damages[0] + damages[1]);
  });

  always("contacting flanges, section 12", designs("flat"), async (design) => {
    const { D, S0, p, F, M, n } = design;
    const [Dg, D2, a, b] = [D + Dg0, D + 190, 30, 30];
    const { v, is } = await work({
      ...jointOf(design),
      contact: { meanDiameter: D2, width: 14 },
      test: { pressure: 3, always: true },
    });
    const [gamma, alpha1, alpha2] = [v("contact.innerShare"), v("contact.boltFactor"), v("contact.reliefFactor")];
    const [Q, Qt1, W] = [
      0.785 * Dg ** 2 * p + F + (4000 * abs(M)) / Dg,
      v("contact.innerThermal"),
      PI * (Dg * bg + D2 * 14),
    ];
    const P1 = W * m * abs(p) + (alpha2 * Q - min(Qt1, 0)) / gamma;
    const P = max(P1, 0.5 * W * 20, 0.4 * 1.25 * 130 * n * 225);
    const R1 = gamma * P - alpha2 * Q + Qt1;
    const R2 = P + alpha1 * Q + v("load.thermal") - R1 - Q;
    is("bolts.tightnessLoad", P1);
    is("contact.innerReaction", R1, P);
    is("utilisation.contact.tightness", max(0, PI * Dg * bg * m * abs(p) + alpha2 * Q - Qt1) / (gamma * P));
    is("gasket.pressure", max(max(gamma * P, R1) / (PI * Dg * bg), max((1 - gamma) * P, R2) / (PI * D2 * 14)));

    const moment = (inner, outer) => abs(inner * b - outer * a + Q * (b + (Dg - D - S0) / 2));
    const Mmax = max(moment(gamma * P, (1 - gamma) * P), (moment(R1, R2) * 150) / 125);
    const bending = (v("flange.factorT") * v("flange.omega") * Mmax) / (D * (S0 - 1) ** 2);
    const [along, around] = [abs(Q) / (PI * D * (S0 - 1)) + bending, (abs(p) * D) / (2 * (S0 - 1)) + 0.3 * bending];
    is("flange.moment.max", Mmax);
    is("flange.shell.stress.operating", sqrt(along ** 2 + around ** 2 - along * around));

    const relief = alpha2 * 0.785 * Dg ** 2 * 3;
    is("test.bolts.tightnessLoad", W * m * 3 + relief / gamma);
    is("test.contact.innerReaction", gamma * max(P, W * m * 3 + relief / gamma) - relief);
  });
});
