import { defineConfig } from "vitest/config";

// Installing the package takes minutes, and so does a long fuzzing run, so each has its own npm script.
const ONLY: Record<string, string[]> = { package: ["test/package/*.test.ts"], fuzz: ["test/fuzz*.test.ts"] };

export default defineConfig(({ mode }) => ({
  test: {
    include: ONLY[mode] ?? ["src/**/*.test.{ts,tsx}", "test/**/*.test.ts"],
    env: mode === "fuzz" ? { FUZZ_RUNS: "2000", FUZZ_SEED: String(Date.now() % 1e6), ...process.env } : {},
    exclude: mode === "package" ? [] : ["test/package/**"],
    testTimeout: mode === "package" ? 1_200_000 : 180_000,
    hookTimeout: mode === "package" ? 1_200_000 : 180_000,
  },
}));
