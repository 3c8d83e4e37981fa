// Copies the pinned files of three.js from node_modules to three/, where Go embeds them.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

/** @param {string} path */
const beside = (path) => new URL(path, import.meta.url);

/** @type {{files: Record<string, string>}} */
const pinned = JSON.parse(readFileSync(beside("three/pinned.json"), "utf8"));

for (const [file, wanted] of Object.entries(pinned.files)) {
  const content = readFileSync(beside(`node_modules/three/${file}`));
  const found = `sha384-${createHash("sha384").update(content).digest("base64")}`;
  if (found === wanted) {
    mkdirSync(new URL(".", beside(`three/${file}`)), { recursive: true });
    writeFileSync(beside(`three/${file}`), content);
  } else {
    console.error(`three/pinned.json: npm's ${file} has the hash ${found}`);
    process.exitCode = 1;
  }
}
