// Bundle the site's scripts and styles. Usage: node bundle.mjs OUTPUT_FOLDER RUNTIME_JSON
import { readFile } from "node:fs/promises";
import { build } from "esbuild";

const [outdir, runtime] = process.argv.slice(2);

// Every browser that runs Pyodide reads WOFF2, so KaTeX's two older font formats are left out.
const woff2Only = {
  name: "woff2-only",
  setup(plugin) {
    plugin.onLoad({ filter: /katex\.min\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, ""),
      loader: "css",
    }));
  },
};

const { warnings } = await build({
  entryPoints: { main: "docs/js/main.js", worker: "docs/js/worker.js", site: "docs/css/site.css" },
  outdir,
  bundle: true,
  minify: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  assetNames: "fonts/[name]",
  loader: { ".woff2": "file" },
  define: { RUNTIME: runtime },
  plugins: [woff2Only],
  logLevel: "warning",
});
if (warnings.length) process.exit(1);
