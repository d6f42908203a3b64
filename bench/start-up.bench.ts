import { againstBareNode } from "./measure.ts";

export default function* () {
  yield againstBareNode("cold check of a flange", ["check", "examples/flange.yaml"], 3);
}
