// Prints the Khronos validator's errors and warnings for some GLB files, one to a line.
import fs from "node:fs";
import path from "node:path";
import validator from "gltf-validator";

const WARNING = 1;

for (const file of process.argv.slice(1)) {
  /** @param {string} uri */
  const externalResourceFunction = async (uri) => fs.readFileSync(path.join(path.dirname(file), uri));
  const options = { maxIssues: 0, ignoredIssues: ["UNUSED_OBJECT"], externalResourceFunction };
  const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)), options);
  for (const { code, severity, pointer } of report.issues.messages) {
    if (severity <= WARNING) console.log(file, code, pointer);
  }
}
