// Fails unless Mermaid's own parser accepts each of the files.
import { readFileSync } from "node:fs";
import process from "node:process";
import { JSDOM } from "jsdom";

// Mermaid cleans labels with the DOM, and looks for one as it loads.
globalThis.window = new JSDOM("").window;
const { default: mermaid } = await import("mermaid");
for (const file of process.argv.slice(2)) await mermaid.parse(readFileSync(file, "utf8"));
