import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";

// The branches of Р 50-54-90-88 that its examples do not take, worked a second time in plain arithmetic, in N and mm.

const { PI, abs, max, min, sqrt, hypot, asinh, log } = Math;
const oneOf = fc.constantFrom;

/** Reads a value by its id, with moments in N·mm, and holds one against a formula. */
async function work(joint) {
  const { values, warnings } = toResult("", (await calculate({ calc: "bolted-joint", ...joint })).record);
  const v = (id) => values[id].value * (values[id].unit === "N·m" ? 1000 : 1);
  const is = (id, expected) => expect(abs(v(id) - expected), id).toBeLessThanOrEqual(1e-9 * abs(expected) + 1e-20);
  return { v, is, has: (id) => id in values, codes: warnings.map(({ code }) => code) };
}

const always = (name, arbitrary, property, numRuns = 80) =>
  test(name, () => fc.assert(fc.asyncProperty(fc.noBias(arbitrary), property), { seed: 505490, numRuns }));

// Four M16 bolts at the corners of 120 × 180 mm.
const [d, P, a, d0, n, Sxx, Syy] = [16, 2, 24, 17.5, 4, 4 * 60 ** 2, 4 * 90 ** 2];
const d1 = d - 1.082532 * P;
const A1 = (PI * d1 ** 2) / 4;
const CORNERS = [-60, 60].flatMap((x) => [-90, 90].map((y) => [x, y]));
const STEEL = { yieldStrength: 640, tensileStrength: 800, type: "alloy" };
const F0 = 50_000;
const jointOf = ({ bolts, ...rest }) => ({
  parts: [{ thickness: 20 }, { thickness: 30 }],
  tightening: { preload: F0 },
  loads: { forceZ: 10_000 },
  ...rest,
  bolts: { thread: "M16", material: STEEL, positions: CORNERS, ...bolts },
});

const rectangle = (b, l) => ({
  A: b * l,
  Jx: (b * l ** 3) / 12,
  Jy: (l * b ** 3) / 12,
  Sp: (2 * b * l * hypot(b, l) + l ** 3 * asinh(b / l) + b ** 3 * asinh(l / b)) / 12,
});
const solid = (b, l) => ({
  ...rectangle(b, l),
  typed: { width: b, length: l },
  b,
  l,
  edge: (gx, gy) => (abs(gx) * b + abs(gy) * l) / 2,
});
const WINDOW = {
  ...solid(170, 230),
  ...Object.fromEntries(
    Object.entries(rectangle(60, 100)).map(([name, lost]) => [name, rectangle(170, 230)[name] - lost]),
  ),
  typed: { width: 170, length: 230, innerWidth: 60, innerLength: 100 },
};
const RING = {
  typed: { outerDiameter: 260, innerDiameter: 160 },
  A: PI * (130 ** 2 - 80 ** 2),
  Jx: (PI * (130 ** 4 - 80 ** 4)) / 4,
  Jy: (PI * (130 ** 4 - 80 ** 4)) / 4,
  Sp: (2 * PI * (130 ** 3 - 80 ** 3)) / 3,
  edge: (gx, gy) => 130 * hypot(gx, gy),
};
const faces = oneOf(solid(170, 230), solid(300, 230), WINDOW, RING);

const loads = fc.record({
  forceX: oneOf(0, 0, -3000, 500),
  forceY: oneOf(0, 0, -700, 2000),
  forceZ: oneOf(0, -60_000, -4000, 15_000),
  momentX: oneOf(0, -900, 400),
  momentY: oneOf(0, -300, 1100),
  momentZ: oneOf(0, 0, -250, 120),
});
/** In N and N·mm, times `share`. */
const scaled = (typed, share) => Object.values(typed).map((load, at) => share * load * (at < 3 ? 1 : 1000));

describe("static and slowly varying loads", () => {
  always(
    "the preload against opening, lifting and slip, and the first estimate of the size",
    fc.record({
      face: faces,
      typed: loads,
      R: oneOf(undefined, -0.6, -0.6, 0.4),
      slip: oneOf("bolts", "face"),
      torsion: fc.boolean(),
      boltExpansion: oneOf(undefined, 12e-6, 10e-6, 15e-6),
    }),
    async ({ face, typed, R, slip, torsion, boltExpansion }) => {
      const isHot = boltExpansion !== undefined;
      const material = { ...STEEL, ...(isHot && { hotModulus: 180_000, expansion: boltExpansion }) };
      const { v, is } = await work(
        jointOf({
          model: "rigid-base",
          bolts: { material, temperature: isHot ? 120 : 20 },
          face: { ...face.typed, count: 2, friction: 0.2 },
          loads: { ...typed, ...(R && { kind: "variable", ratio: R }) },
          slip: { model: slip },
          tightening: { preload: F0, torsion },
          safety: { opening: 1.7, faceOpening: 1.6, slip: 1.4 },
          fatigue: { limitAmplitude: 60 },
        }),
      );
      for (const [id, name] of Object.entries({ area: "A", inertiaX: "Jx", inertiaY: "Jy", polarStaticMoment: "Sp" }))
        is(`face.${id}`, face[name]);

      const chi = v("loadFactor");
      const thermal = isHot ? 180_000 * 100 * (12e-6 - boltExpansion) : 0;
      const hot = (stress) => (stress > 0 ? max(stress, (stress - thermal) / (isHot ? 0.9 : 1)) : 0);
      const states = [1, R ?? 1].map((share) => {
        const [Fx, Fy, Fz, Mx, My, Mz] = scaled(typed, share);
        const turn = Mz / (Sxx + Syy);
        const Q = max(...CORNERS.map(([x, y]) => hypot(Fx / n - turn * y, Fy / n + turn * x)));
        const q = slip === "bolts" ? Q : (hypot(Fx, Fy) + (abs(Mz) * face.A) / face.Sp) / n;
        return {
          Q,
          axial: CORNERS.map(([x, y]) => Fz / n - (My * x) / Sxx + (Mx * y) / Syy),
          pull: Fz / face.A + face.edge(My / face.Jy, Mx / face.Jx),
          grip: q && (1.4 * q) / (2 * 0.2) + (Fz < 0 ? (1 - chi) * Fz : Fz) / n,
        };
      });
      const worst = (name) => max(0, ...states.flatMap((state) => state[name]));
      const [Fl, Fs] = [worst("axial"), worst("grip")];
      is("load.axial", Fl);
      is("load.shear", worst("Q"));
      is("preload.openingStress", 1.7 * hot(((1 - chi) * Fl) / A1));
      is("preload.faceStress", hot((1.6 * worst("pull") * face.A) / (n * A1)));
      is("preload.slipForce", A1 * hot(Fs / A1));

      const Fa = R ? (chi * max(...states[0].axial.map(abs)) * (1 - R)) / 2 : 0;
      if (Fa) is("stress.thread.amplitude", Fa / A1);
      const areas = [Fl / ((R ? 0.15 : 0.2) * 640), ((torsion ? 1.3 : 1) * Fs) / (0.6 * 640)];
      is("sizing.minorDiameter", sqrt((4 * max(...areas)) / PI));
    },
    200,
  );

  test("two bolts on a slanting line hold a moment across it as a couple", async () => {
    // The bolts are 100 mm apart along (3, 4), so 500 N·m gives ±5 kN.
    const positions = [
      [-30, -40],
      [30, 40],
    ];
    const { is } = await work(jointOf({ bolts: { positions }, loads: { momentX: 400, momentY: -300 } }));
    is("bolt.1.axialLoad", -5000);
    is("bolt.2.axialLoad", 5000);
  });

  always(
    "a compliant base and a skew pattern balance the loads together",
    fc.tuple(faces, loads),
    async ([face, typed]) => {
      const positions = [
        [-60, -90],
        [20, -10],
        [40, 100],
      ];
      const { v, is } = await work({
        model: "compliant-base",
        bolts: { thread: "M16", material: STEEL, positions, workingLength: 150 },
        base: { modulus: 10, allowablePressure: 1.5 },
        face: face.typed,
        tightening: { preload: F0 },
        safety: { faceOpening: 1.6 },
        loads: typed,
      });
      // The body moves as a plane w + gx·x + gy·y, which the three bolts' stretches fix.
      const F = [1, 2, 3].map((bolt) => v(`bolt.${bolt}.axialLoad`));
      const [u1, u2, u3] = F.map((load) => (load * 150) / (200_000 * A1));
      const w = (u1 + u2 + u3) / 3;
      const [gx, gy] = [(190 * (u2 - u1) - 80 * (u3 - u1)) / 7200, (80 * (u3 - u1) - 100 * (u2 - u1)) / 7200];
      const moment = (axis) => F.reduce((sum, load, at) => sum + load * positions[at][axis], 0);
      expect(F[0] + F[1] + F[2] + 10 * face.A * w).toBeCloseTo(typed.forceZ, 5);
      expect(moment(1) + 10 * face.Jx * gy).toBeCloseTo(1000 * typed.momentX, 3);
      expect(moment(0) + 10 * face.Jy * gx).toBeCloseTo(-1000 * typed.momentY, 3);
      is("preload.faceStress", (1.6 * 10 * max(0, w + face.edge(gx, gy)) * face.A) / (3 * A1));
      is("base.maxPressure", (3 * F0) / face.A + 10 * max(0, face.edge(gx, gy) - w));
    },
    30,
  );

  test("fitted bolts in double shear, 3.4", async () => {
    const parts = [10, 25, 12].map((thickness) => ({ thickness }));
    const { is } = await work(
      jointOf({ bolts: { fit: "fitted" }, parts, face: { count: 2 }, loads: { forceX: -8e4 } }),
    );
    is("stress.shear", 20_000 / (2 * PI * 8.5 ** 2));
    is("sizing.shankDiameter", sqrt((4 * 20_000) / (PI * 2 * 0.4 * 640)));
    for (const [at, width] of [20, 25, 24].entries()) is(`part.${at + 1}.bearingStress`, 20_000 / (17 * width));
  });
});

describe("compliances", () => {
  const ring = (D) => (PI * (D ** 2 - d0 ** 2)) / 4;
  const contact = (D) => (1e-3 * 26.284 * 0.227 * (F0 / ring(D)) ** (0.227 - 1)) / ring(D);

  test.each([
    ["text", 1],
    ["examples", 0.5],
  ])("a cone by the rule `%s` that meets the edge goes on as a sleeve", async (coneRule, s) => {
    const { is } = await work(jointOf({ clamp: { coneRule, outerDiameter: 30, coneTangent: 0.4 } }));
    const cone = log(((a + d0) * (30 - d0)) / ((a - d0) * (30 + d0))) / (PI * 200_000 * d0 * 0.4);
    is("compliance.cones", 2 * (cone + (s * 25 - (30 - a) / 0.8) / (200_000 * ring(30))));
  });

  test("each contact between parts has its own area and pressure", async () => {
    const { is } = await work(jointOf({ parts: [5, 15, 20, 10].map((thickness) => ({ thickness })) }));
    is("compliance.contactBody", contact(a + 5) + contact(a + 20) + contact(a + 10));
    is("contact.facePressure", F0 / ring(a + 20));
  });
});

describe("dynamic loads, 5.3", () => {
  const BODY = { mass: 40, inertiaX: 3e5, inertiaY: 2e5, inertiaZ: 4e5 };
  const MOTIONS = [
    ["forceX", "X", BODY.mass],
    ["forceY", "Y", BODY.mass],
    ["forceZ", "Z", BODY.mass],
    ["momentX", "AboutX", BODY.inertiaX],
    ["momentY", "AboutY", BODY.inertiaY],
    ["momentZ", "AboutZ", BODY.inertiaZ],
  ];

  always(
    "six harmonic motions, below and above resonance",
    fc.tuple(oneOf(solid(170, 230), solid(300, 230)), loads, oneOf(30, 700, 2500, 9000), oneOf("clearance", "fitted")),
    async ([face, typed, frequency, fit]) => {
      const { v, is, has, codes } = await work(
        jointOf({
          bolts: { fit, holeDiameter: d0, ...(fit === "fitted" && { shearCompliance: 2e-6 }) },
          face: face.typed,
          dynamics: BODY,
          loads: { ...typed, kind: "harmonic", frequency },
          fatigue: { limitAmplitude: 60 },
        }),
      );
      const { A, b, l, Jx, Jy } = face;
      const k = (p) => 1e-3 * 26.284 * 0.227 * p ** (0.227 - 1);
      const [Ag, Ap] = [(PI * (a ** 2 - d0 ** 2)) / 4, (((PI * (d ** 2 - d1 ** 2)) / 4) * 14.8) / P];
      const B = ((0.15 * k(F0 / Ag)) / Ag + (0.7 * k(F0 / Ap)) / Ap) / v("compliance.bolt") ** 2;
      const G = (0.075 * k((n * F0) / A)) / v("compliance.body") ** 2;
      const K = [n * B + G / A, Syy * B + (G * (l / 2) ** 4) / Jx, Sxx * B + (G * (b / 2) ** 4) / Jy];
      const holes = (n * PI * d0 ** 2) / (4 * A);
      const E = 200_000 / (1 + (3 * holes) / (1 - holes));
      const [cx, cy, cTurn] =
        fit === "fitted"
          ? [n, n, Sxx + Syy].map((springs) => springs / 2e-6)
          : [(E * l * 50) / b, (E * b * 50) / l, (E * (Jx + Jy)) / (2.6 * 50)];
      const stiffnesses = [cx, cy, ...[n, Syy, Sxx].map((springs) => springs / v("compliance.joint")), cTurn];

      let isResonant = false;
      const [Fx, Fy, Fz, Mx, My, Mz] = scaled(typed, 1).map((load, at) => {
        if (!load) return 0;
        const [[component, name, inertia], c] = [MOTIONS[at], stiffnesses[at]];
        const natural = sqrt((1000 * c) / inertia) / (2 * PI);
        const [q, eta] = [frequency / natural, K[at - 2] ? K[at - 2] / (PI * c) : 0.08 / (2 * PI)];
        isResonant ||= q > 0.7 && q < 1.4;
        is(`dynamics.frequency${name}`, natural);
        is(`dynamics.${component}`, abs(load) / hypot(1 - q ** 2, eta));
        return abs(load) / hypot(1 - q ** 2, eta);
      });
      expect(codes.includes("resonance")).toBe(isResonant);
      is("load.axial", Fz / n + (Mx * 90) / Syy + (My * 60) / Sxx);
      is("load.shear", hypot(Fx / n + (Mz * 90) / (Sxx + Syy), Fy / n + (Mz * 60) / (Sxx + Syy)));

      expect(has("slip.shearStress")).toBe(fit === "clearance" && Fx + Fy + Mz > 0);
      if (!has("slip.shearStress")) return;
      const [long, short, along, across] = l >= b ? [l, b, Fy, Fx] : [b, l, Fx, Fy];
      is("slip.shearStress", hypot(across / A, along / A + (Mz * (3 + (1.8 * short) / long)) / (long * short ** 2)));
    },
  );

  test.each([0.08, 1, 10])("a blow on fitted bolts in double shear, with the damping %d", async (shearDamping) => {
    const { v, is } = await work(
      jointOf({
        bolts: { fit: "fitted" },
        parts: [18, 40, 25].map((thickness) => ({ thickness })),
        face: { count: 2 },
        dynamics: { mass: 40, shearDamping },
        impact: { mass: 10, velocityX: -0.5, restitution: 0.6 },
        loads: { kind: "impact" },
      }),
    );
    const c = n * (1 / v("plane.1.flexibility") + 1 / v("plane.3.flexibility"));
    const damped = sqrt((1000 * c) / 40) * sqrt(1 - min(shearDamping / (2 * PI), 1) ** 2 / 4);
    is("dynamics.displacementX", (500 * 1.6 * 10) / 50 / damped);
  });
});

describe("fatigue, 2.3.10.4 and 2.3.11", () => {
  const cycled = (fatigue, { bolts, ...rest } = {}) =>
    work(
      jointOf({
        bolts: { material: { ...STEEL, enduranceLimit: 300 }, ...bolts },
        loads: { kind: "variable", forceZ: 60_000 },
        fatigue,
        ...rest,
      }),
    );
  const notch = (q, alpha = 1 + 1.1 * sqrt(1 / 0.144)) => 1 + q * (alpha - 1);

  test("without test data the limit falls along Goodman's line", async () => {
    const { v, is } = await cycled({ method: "no-test-data", headConcentration: 2 });
    const safety = (part, K, strength) =>
      ((300 / K) * (1 - v(`stress.${part}.mean`) / strength)) / v(`stress.${part}.amplitude`);
    is("safety.fatigue.thread", safety("thread", notch(0.8), 1.2 * 800));
    is("safety.fatigue.shank", safety("shank", notch(0.8, 2), 800));
  });

  test.each([
    ["carbon", "rolled", 0.6, 1.2],
    ["alloy", "cut", 0.8, 1],
    ["titanium", "rolled", 1, 1],
  ])("the computed limit of a %s bolt with a %s thread", async (type, threadMaking, q, hardening) => {
    const { is } = await cycled(
      { method: "computed", headConcentration: 2, sizeFactor: 0.7, designFactor: 1.5 },
      { bolts: { material: { ...STEEL, type, enduranceLimit: 300 }, threadMaking } },
    );
    is("fatigue.thread.limitAmplitude", (300 * 0.7 * hardening * 1.5) / notch(q));
    is("fatigue.shank.limitAmplitude", (300 * 0.7) / notch(q, 2));
  });

  test.each([315, 325])("the mean stress %d MPa counts only below half the yield strength", async (mean) => {
    const clamp = { contactCompliance: false };
    const amplitude = (await cycled({ limitAmplitude: 60 }, { clamp })).v("stress.thread.amplitude");
    const { is } = await cycled({ limitAmplitude: 60 }, { clamp, tightening: { stress: mean - amplitude } });
    is("safety.fatigue.thread", ((mean < 320 ? (1 - mean / 640) / (1 - 320 / 800) : 1) * 60) / amplitude);
  });

  test("the low-cycle limit serves up to 10⁵ cycles, and one cycle is no fatigue", async () => {
    const after = (cycles) =>
      cycled({ limitAmplitude: 60, lowCycleAmplitude: 150, cycles }, { tightening: { stress: 400 } });
    for (const [cycles, limit] of [
      [2, 150],
      [100_000, 150],
      [100_001, 60],
    ]) {
      const { v, is } = await after(cycles);
      is("safety.fatigue.thread", limit / v("stress.thread.amplitude"));
    }
    expect((await after(1)).has("safety.fatigue.thread")).toBe(false);
  });

  // N = 10⁶·(20/σ)³ below 20 MPa, and 10⁶·(20/σ)² above.
  const curve = [
    { amplitude: 200, cycles: 1e4 },
    { amplitude: 20, cycles: 1e6 },
    { amplitude: 10, cycles: 8e6 },
  ];
  const N = (stress) => 1e6 * (20 / stress) ** (stress < 20 ? 3 : 2);

  test.each([5000, 60_000, 400_000, 3e6])("the life on a curve under %d N", async (forceZ) => {
    const { v, is } = await cycled(
      { limitAmplitude: 60, curve, cycles: 5000 },
      { loads: { kind: "variable", forceZ } },
    );
    is("safety.life", N(v("stress.thread.amplitude")) / 5000);
  });

  test.each([2, 50])("a spectrum keeps the margins on amplitude and, at %d, on life", async (life) => {
    const spectrum = [1, 0.5].map((level) => ({ level, cycles: 1000 / level }));
    const { v, is } = await cycled({ curve, spectrum }, { safety: { life, fatigue: 2.5 } });
    const allowed = (stress) => min(N(stress) / life, N(2.5 * stress));
    const amplitude = v("stress.thread.amplitude");
    is("utilisation.damage", 1000 / allowed(amplitude) + 2000 / allowed(amplitude / 2));
  });
});
