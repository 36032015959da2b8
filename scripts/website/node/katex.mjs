// Render maths, one JSON line in and one out, for as long as the build runs.
import { createInterface } from "node:readline";
import katex from "katex";

for await (const line of createInterface({ input: process.stdin })) {
  const { latex, display } = JSON.parse(line);
  try {
    const html = katex.renderToString(latex, { displayMode: display, strict: "ignore" });
    console.log(JSON.stringify({ html }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
}
