/** The folders of src/, top down. A folder imports only from those below it. */
const ROOMS = ["cli|web", "node", "studies", "note", "calculators", "catalog", "input", "sheet", "numerics"];

const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...ROOMS.slice(1).map((room, index) =>
      rule(
        `${room}-imports-only-downwards`,
        { path: `^src/${room}/` },
        { path: `^src/(${ROOMS.slice(0, index + 1).join("|")})/` },
      ),
    ),
    rule(
      "areas-do-not-import-each-other",
      { path: "^src/calculators/([^/]+)/" },
      { path: "^src/calculators/(?!$1/)[^/]+/" },
    ),
    rule(
      "areas-are-reached-through-the-registry",
      { path: "^src/", pathNot: "^src/calculators/([^/]+/|registry\\.ts)" },
      // The cycle counter and its mergeable states are used without a case.
      { path: "^src/calculators/[^/]+/", pathNot: "^src/calculators/fatigue/load-record/(counter|parts)\\.ts$" },
    ),
    rule("browser-code-does-not-import-the-node-side", { path: "^src/(web/|[^/]+$)" }, { path: "^src/(cli|node)/" }),
    rule(
      "node-modules-only-on-the-node-side",
      { path: "^src/", pathNot: "^src/(cli|node)/" },
      { dependencyTypes: ["core"] },
    ),
    rule("source-does-not-import-tooling", { path: "^src/" }, { path: "^(test|bench|scripts)/" }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "\\.test\\.tsx?$" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
