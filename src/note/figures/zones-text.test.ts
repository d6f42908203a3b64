import { expect, it } from "vitest";
import { drawZonesAsText } from "./zones-text.ts";

const fit = (upper, lower) => ({
  kind: "zones",
  unit: "µm",
  nominal: "Ø50",
  zones: [
    { label: "H7", upper: 25, lower: 0, role: "hole" },
    { label: "shaft\u001b", upper, lower, role: "shaft" },
  ],
});

it("gives every level its own line, in order, however close they are", () => {
  const lines = drawZonesAsText(fit(0.5, -500), "ru").split("\n");
  const rows = ["мкм", "+25", "+0,5", "Ø50", "−500", "H7"].map((text) =>
    lines.findIndex((line) => line.includes(text)),
  );
  expect(rows).toEqual([...new Set(rows)].sort((a, b) => a - b));
  expect(rows[0]).toBe(0);
  expect(lines.length).toBeLessThan(15);
});

it("leaves out control characters and zones that are not finite", () => {
  expect(drawZonesAsText(fit(0, 0), "en")).toMatch(/H7 +shaft$/);
  expect(drawZonesAsText(fit(Number.NaN, 0), "en")).toMatch(/H7$/);
});
