// The page starts its workers from its own script, so the file holds the calculators once.
void (typeof document === "undefined" ? import("./worker/expose.ts") : import("./page.tsx"));
