// Follows cityc's builds, and hands each good one to the viewer.
import { Relief } from "./city/relief.js";
import { byID, say } from "./dom.js";
import { drawWith, redraw, willRedraw } from "./frames.js";
import { listDiagnostics } from "./panels/diagnostics.js";
import { fetchJSON, fetchPart, followStatus } from "./server.js";
import { pageAddress } from "./token.js";
import { Viewer } from "./viewer.js";

/** @import {Scene, Status} from "./scene.js" */

const editorLinks = document.querySelectorAll("a");

/** @type {Status} */
let status = { building: true, done: 0, total: 0, scene: "", faults: null, warnings: null };
let shownScene = "";
let awaited = ""; // what the viewer waits for

function showActivity() {
  const building = status.building && (status.total > 0 ? `Building, ${status.done} of ${status.total}` : "Building");
  const activity = building || (status.scene !== shownScene ? "Loading" : awaited);
  say("activity", activity || (status.faults ? "Stale" : "Live"));
  byID("activity").className = activity ? "busy" : status.faults ? "failed" : "live";
  document.body.ariaBusy = String(Boolean(activity) || willRedraw());
}

/**
 * @param {Viewer} viewer
 * @param {string} key
 */
async function loadScene(viewer, key) {
  /** @type {Scene | undefined} */
  const scene = await fetchJSON(key);
  const grid = scene?.cities.at(-1)?.relief;
  const heights = grid && (await fetchPart(grid.heights));
  if (!scene || (grid && !heights) || key !== status.scene) return;
  document.title = `${scene.name} · cityc`;
  say("name", scene.name);
  for (const link of editorLinks) link.hidden = scene.review !== null; // a commit cannot be edited
  document.body.dataset.shows = scene.cities.length > 0 ? "city" : "models";
  document.body.dataset.scene = shownScene = key;
  viewer.show(scene, new Relief(grid, heights));
}

/** @param {Status} now */
function showStatus(now) {
  status = now;
  const [faults, warnings] = [now.faults ?? [], now.warnings ?? []];
  listDiagnostics("faults", faults, now.scene ? "Showing the last good build" : "There is no city to show yet");
  listDiagnostics("warnings", warnings, `${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"}`);
  showActivity();
}

/** @param {string} code @param {string} message */
const giveUp = (code, message) => showStatus({ ...status, building: false, scene: shownScene, faults: [{ code, message }] });

function start() {
  const viewer = new Viewer();
  drawWith((seconds) => {
    awaited = viewer.frame(seconds);
    showActivity();
  });
  followStatus(
    (now) => {
      if (now.scene !== status.scene) loadScene(viewer, now.scene);
      showStatus(now);
    },
    (reason) => giveUp("no-server", reason),
  );
  redraw();
}

for (const link of editorLinks) link.href = pageAddress(link.pathname);
if (innerWidth < 900) byID("settings").removeAttribute("open");
if (document.createElement("canvas").getContext("webgl2")) start();
else giveUp("no-webgl", "this browser has no WebGL 2, or has it switched off");
