import { type Density, filletProfile, reversed, Script } from "./script.ts";
import { type Fillet, filletsOf, journalHoleOf, type Neck, pinHoleOf, reachOf, type ThrowShape } from "./shape.ts";

/** One throw between its bearing centres: one union, then one difference. */
export function throwScript(shape: ThrowShape, density: Density): string {
  const { journal, pin, span, crankRadius, webThickness: h } = shape;
  const script = new Script(density);
  const fillets = filletsOf(shape);
  const [frontJournal, frontPin, rearPin, rearJournal] = fillets;
  const sunk = (h - journal.recess - pin.recess) / 3;
  for (const fillet of fillets) script.refineFillet(fillet);

  function pocket({ neck, axis, face, inwards }: Fillet): string {
    const profile = [-sunk / 2, neck.recess + sunk / 2].map((depth) => ({
      at: [face + inwards * depth, reachOf(neck)] as const,
    }));
    return script.revolve(profile, axis, axis === 0 ? -1 : 1);
  }
  function web(...sides: [Fillet, Fillet]): string {
    const plate = script.extrude(shape.outline, sides[0].face, h);
    return script.combine("Difference", plate, sides.filter(({ neck }) => neck.recess > 0).map(pocket));
  }
  const journalFrom = (x: number, fillet: Fillet) =>
    script.revolve([{ at: [x, journal.diameter / 2] }, ...filletProfile(fillet, sunk)], 0, -1);

  const solid = script.combine("Union", web(frontJournal, frontPin), [
    web(rearPin, rearJournal),
    journalFrom(0, frontJournal),
    journalFrom(span, rearJournal),
    script.revolve([...reversed(filletProfile(frontPin, sunk)), ...filletProfile(rearPin, sunk)], crankRadius, 1),
  ]);

  const past = 0.01 * h;
  const bore = (neck: Neck, y: number, from: number, to: number) =>
    neck.bore > 0 ? [script.bore(neck.bore, y, from - past, to + past)] : [];
  const tools = [
    ...bore(journal, -journal.boreOffset, 0, frontPin.face),
    ...bore(journal, -journal.boreOffset, rearPin.face, span),
    ...bore(pin, crankRadius + pin.boreOffset, frontJournal.face, rearJournal.face),
    script.oilHole(pinHoleOf(shape)),
  ];
  return script.finish(script.combine("Difference", solid, tools), Math.min(journal.diameter, pin.diameter));
}

/** The journal's oil hole lies on the cut between two throws, and so has a model of its own. */
export function journalScript(journal: Neck, density: Density): string {
  const { diameter, bore, boreOffset } = journal;
  const script = new Script(density);
  const bar = script.revolve(
    [0, diameter].map((x) => ({ at: [x, diameter / 2] })),
    0,
    -1,
  );
  const tools = [
    ...(bore > 0 ? [script.bore(bore, boreOffset, -0.01 * diameter, 1.01 * diameter)] : []),
    script.oilHole(journalHoleOf(journal)),
  ];
  return script.finish(script.combine("Difference", bar, tools), diameter);
}
