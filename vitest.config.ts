import { defineConfig } from "vitest/config";

// Installing the package takes minutes, so `npm run test:package` runs those tests apart.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "package" ? ["test/package/*.test.ts"] : ["src/**/*.test.{ts,tsx}", "test/**/*.test.ts"],
    exclude: mode === "package" ? [] : ["test/package/**"],
    testTimeout: mode === "package" ? 1_200_000 : 180_000,
    hookTimeout: mode === "package" ? 1_200_000 : 180_000,
  },
}));
