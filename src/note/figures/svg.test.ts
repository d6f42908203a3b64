import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Quantity } from "../../sheet/quantity.ts";
import { t } from "../../sheet/text.ts";
import { textBox } from "./canvas.ts";
import { sharedArea } from "./geometry.ts";
import { drawFigure } from "./svg.ts";

const SEED = { seed: 26, numRuns: 150 };
const draw = (figure, language = "en") => drawFigure(figure, { language });
const plot = (series, rest = {}) => ({ kind: "plot", x: { label: "x" }, y: { label: "y" }, series, ...rest });
const size = (id, symbol, value) => new Quantity(id, symbol, value, "mm", "typed");

function texts(svg) {
  return [...svg.matchAll(/<text([^>]*)>(.*?)<\/text>/g)].map(([, attributes, content]) => {
    const read = (name) => new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1];
    const runs = [...content.matchAll(/<tspan([^>]*)>([^<]*)<\/tspan>|([^<]+)/g)].map(([, own, inner, bare]) => ({
      text: (inner ?? bare).replaceAll("\u00a0", " "),
      script: own?.includes("font-size") ? "sub" : undefined,
    }));
    const turn = -Number(/rotate\((\S+)/.exec(read("transform") ?? "")?.[1] ?? 0);
    const box = textBox(runs, { at: [Number(read("x")), Number(read("y")) - 2.8], anchor: read("text-anchor"), turn });
    return { text: runs.map((run) => run.text).join(""), box };
  });
}

const words = (svg) => texts(svg).map(({ text }) => text);

function overlaps(svg) {
  const all = texts(svg);
  return all.flatMap((a, index) =>
    all
      .slice(index + 1)
      .filter((b) => sharedArea(a.box, b.box) > 1)
      .map((b) => `${a.text} / ${b.text}`),
  );
}

describe("any figure", () => {
  const number = fc.oneof(
    fc.integer({ min: -50, max: 50 }),
    fc.double(),
    fc.constantFrom(0, 1, 1 + 2 ** -52, 1e-300, 5e-324, 1e300, -1e300, Number.NaN, Infinity),
  );
  const list = (item) => fc.array(item, { maxLength: 5 });
  const some = (required, optional = {}) =>
    fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
  const of = fc.constantFrom;
  const label = of("", "σ_a", "long words ".repeat(40));
  const point = fc.tuple(number, number);
  const axis = some(
    { label },
    { scale: of("linear", "log"), min: number, max: number, ticks: list(number), categories: list(label) },
  );
  const series = some(
    { style: of("line", "steps", "points", "bars", "area"), x: list(number), y: list(number) },
    { label, barWidth: number, colourOf: fc.nat(6), marker: of("dot", "cross", "runout") },
  );
  const fill = of("hatch", "cross-hatch", "dark");
  const shape = fc.oneof(
    some({ kind: of("polygon", "line"), points: list(point), fill }),
    some({ kind: of("circle"), centre: point, radius: number, fill }),
    some({ kind: of("arrow"), from: point, to: point, label }),
    some({ kind: of("text", "callout"), at: point, offset: point, text: label, label }),
    some(
      { kind: of("dimension"), from: point, to: point, side: of("above", "below", "left", "right"), label },
      { at: number, diameter: of("full", "half") },
    ),
    some({ kind: of("facets"), polygons: list(list(point)) }, { values: list(number) }),
  );
  const figures = {
    plot: some({
      x: axis,
      y: axis,
      series: list(series),
      rules: list(some({ axis: of("x", "y"), at: number, label })),
      marks: list(some({ at: point, label })),
    }),
    "heat-map": some(
      { x: axis, y: axis, scale: axis, columns: list(number), rows: list(number), values: fc.array(number) },
      { limit: number },
    ),
    zones: some({
      unit: of("µm", ""),
      nominal: label,
      zones: list(
        some({ label, upper: number, lower: number, role: of("hole", "shaft", "other") }, { column: fc.nat(2) }),
      ),
      spans: list(some({ from: number, to: number, label })),
      levels: list(some({ at: number, label })),
    }),
    sketch: some({ shapes: list(shape) }, { scale: axis, height: number }),
  };

  it.each(Object.keys(figures))("a degenerate %s is finite and fits the page", { timeout: 120_000 }, (kind) => {
    const property = fc.property(figures[kind], (figure) => {
      const { svg, width, height } = draw({ kind, ...figure });
      expect(svg).not.toMatch(/NaN|Infinity|undefined|null| id=/);
      expect(width > 0 && width <= 480 && height > 0 && height <= 400).toBe(true);
      expect(Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)[1])).toBeLessThan(3000);
    });
    fc.assert(property, SEED);
  });

  it("keeps a user's text as text, and cuts it when it is too long", () => {
    const { svg } = draw(
      plot([{ style: "line", x: [0, 1], y: [0, 1], label: `<b>&"\u0007\ud800left_cover ${"W".repeat(999)}` }]),
    );
    expect(words(svg).at(-1)).toMatch(/^&#60;b&#62;&#38;&#34;left_cover W+…$/);
  });
});

describe("plots", () => {
  it("writes Russian numbers and units, and subscripts", () => {
    const y = { label: t("Stress σ_a", "Напряжение σ_a"), unit: "MPa" };
    const { svg } = draw(plot([{ style: "line", x: [0, 1], y: [-0.5, 0.5] }], { y }), "ru");
    expect(words(svg)).toEqual(expect.arrayContaining(["−0,4", "Напряжение σa, МПа"]));
  });

  it("labels a log axis with powers of ten and leaves out what is not positive", () => {
    const series = { style: "points", x: [-1, 0, 2e4, 3e7], y: [1, 2, 3, 4] };
    const { svg } = draw(plot([series], { x: { label: "N", scale: "log" } }));
    expect(svg).toMatch(/>10<tspan[^>]*>6</);
    expect(svg.match(/<circle/g)).toHaveLength(2);
  });

  it("puts a point where its axes say", () => {
    const axis = { label: "", min: 0, max: 10 };
    const { svg } = draw(plot([{ style: "points", x: [4], y: [8] }], { x: axis, y: axis }));
    const [, x, y] = /cx="(\S+)" cy="(\S+)"/.exec(svg).map(Number);
    const [level, upright] = [
      texts(svg).find(({ text }) => text === "8").box,
      texts(svg).findLast(({ text }) => text === "4").box,
    ];
    expect(x).toBeCloseTo((upright.left + upright.right) / 2, 1);
    expect(y).toBeCloseTo((level.top + level.bottom) / 2, 0);
  });
});

it("shows a single failing cell of a map too large to draw in full", () => {
  const centres = Array.from({ length: 400 }, (_, index) => index);
  const values = new Float64Array(400 * 400).fill(0.5);
  const map = {
    kind: "heat-map",
    x: { label: "" },
    y: { label: "" },
    scale: { label: "U" },
    columns: centres,
    rows: centres,
    values,
    limit: 1,
  };
  const failing = () => draw(map).svg.match(/fill="#f3c9bb"/g).length;
  const inLegend = failing();
  values[77_777] = 1.001;
  expect(failing()).toBe(inLegend + 1);
});

describe("tolerance zones", () => {
  it("signs the deviations and prints them in full", () => {
    const zones = [{ label: "GO", upper: 1234.5, lower: -9, role: "other" }];
    expect(words(draw({ kind: "zones", unit: "µm", nominal: "Ø50", zones }, "ru").svg)).toEqual(
      expect.arrayContaining(["+1234,5", "−9", "Ø50", "Отклонения, мкм"]),
    );
  });

  it("never sets one label over another", () => {
    const zone = fc.tuple(
      fc.integer({ min: -200, max: 200 }),
      fc.constantFrom(1, 3, 25, 160),
      fc.constantFrom("H7", "NO-GO plug"),
      fc.nat(7),
    );
    const property = fc.property(fc.array(zone, { minLength: 1, maxLength: 8 }), (rows) => {
      const zones = rows.map(([lower, width, label]) => ({ label, lower, upper: lower + width, role: "hole" }));
      const spans = [{ from: zones[0].upper, to: zones.at(-1).lower, label: "S_max = 50" }];
      expect(overlaps(draw({ kind: "zones", unit: "µm", nominal: "Ø50", zones, spans }).svg)).toEqual([]);
    });
    fc.assert(property, SEED);
  });
});

describe("sketches", () => {
  const plate = {
    kind: "polygon",
    points: [
      [0, 0],
      [100, 0],
      [100, 60],
      [0, 60],
    ],
    fill: "hatch",
  };

  it("writes a quantity as symbol = value in a group named for its field", () => {
    const dimension = {
      kind: "dimension",
      from: [0, 0],
      to: [100, 0],
      side: "below",
      diameter: "half",
      label: size("bolts.circle", "D_b", 60.0065),
    };
    const { svg } = drawFigure(
      { kind: "sketch", shapes: [plate, dimension] },
      { language: "ru", symbols: { D_b: "D_б" } },
    );
    expect(words(/<g data-field="bolts.circle">.*?<\/g>/.exec(svg)[0])).toEqual(["Dб = Ø60,0065"]);
  });

  it("stacks dimensions so that their texts are clear of each other", () => {
    const dimension = fc.tuple(fc.nat(60), fc.nat(60), fc.constantFrom("above", "below", "left", "right"));
    const property = fc.property(fc.array(dimension, { maxLength: 10 }), (rows) => {
      const shapes = rows.map(([a, b, side]) => ({
        kind: "dimension",
        from: [a, a],
        to: [b, b],
        side,
        label: size("h", "h_1", Math.abs(a - b)),
      }));
      expect(overlaps(draw({ kind: "sketch", shapes: [plate, ...shapes] }).svg)).toEqual([]);
    });
    fc.assert(property, SEED);
  });

  it("paints a later facet over an earlier one of another colour", () => {
    const square = (at) => [
      [at, 0],
      [at + 2, 0],
      [at + 2, 2],
      [at, 2],
    ];
    const { svg } = draw({
      kind: "sketch",
      shapes: [{ kind: "facets", polygons: [0, 1, 2, 9].map(square), values: [0, 1, 0, 0] }],
    });
    const fills = [.../<g transform.*?<\/g>/.exec(svg)[0].matchAll(/<path[^>]* fill="([^"]*)"/g)].map(
      ([, fill]) => fill,
    );
    expect(fills).toEqual(["#2b3f9e", "#c4161c", "#2b3f9e"]);
  });
});
