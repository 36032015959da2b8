// Run Python code in Pyodide, with the checkout mounted at /checkout.
// Usage: node python.mjs OPTIMISATION_LEVEL CODE
import { loadPyodide } from "pyodide";

const [level, code] = process.argv.slice(2);
const env = {
  PYTHONOPTIMIZE: level,
  PYTHONNODEBUGRANGES: "1", // bytecode without column numbers is a fifth smaller
  PYTHONDONTWRITEBYTECODE: "1",
  SOURCE_DATE_EPOCH: "315532800",
};
const pyodide = await loadPyodide({ env });
pyodide.mountNodeFS("/checkout", process.cwd());
try {
  pyodide.runPython(code);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
