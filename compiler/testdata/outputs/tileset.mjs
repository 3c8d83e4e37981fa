// Streams a tileset with 3d-tiles-renderer, looking down on its origin from each of some
// heights. Prints what shows from each as JSON: levels, triangles, and one building's metadata.
import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Matrix4, Box3, PerspectiveCamera, Vector3 } from "three";

const [file, building, ...heights] = process.argv.slice(1);

// The little of a browser that the renderer uses. Images are fetched, but not decoded.
Object.assign(globalThis, {
  self: globalThis,
  window: { location: { href: "file:///" } },
  requestAnimationFrame: setTimeout,
  cancelAnimationFrame: clearTimeout,
  createImageBitmap: async () => ({ width: 1, height: 1, close() {} }),
});
const fetchBlob = fetch;
globalThis.fetch = async (url) =>
  String(url).startsWith("blob:") ? fetchBlob(url) : new Response(fs.readFileSync(fileURLToPath(url)));

const { TilesRenderer } = await import("3d-tiles-renderer");
const { GLTFExtensionsPlugin } = await import("3d-tiles-renderer/plugins");

const tiles = new TilesRenderer(pathToFileURL(file).href);
tiles.registerPlugin(new GLTFExtensionsPlugin());
tiles.addEventListener("load-error", ({ error }) => {
  console.error(error);
  process.exit(1);
});
const toEarth = new Matrix4().fromArray(JSON.parse(fs.readFileSync(file, "utf8")).root.transform);
const camera = new PerspectiveCamera(170, 1, 1, 1e8);
tiles.setCamera(camera);
tiles.setResolution(camera, 20000, 20000);

/** Runs frames until nothing has loaded for a while. */
async function settle() {
  for (let quiet = 0; quiet < 30; ) {
    tiles.update();
    await new Promise((resolve) => setTimeout(resolve, 2));
    quiet = tiles.root && !tiles.isLoading ? quiet + 1 : 0;
  }
}

/** Returns the building's row of metadata and the middle of its bounds, if a mesh holds it. */
function pick(mesh) {
  const { meshFeatures, structuralMetadata } = mesh.userData;
  if (!meshFeatures) return undefined;
  const table = meshFeatures.getFeatureInfo()[0].propertyTable;
  const { position, _feature_id_0: features } = mesh.geometry.attributes;
  const toLocal = toEarth.clone().invert().multiply(mesh.matrixWorld);
  const rows = [];
  const box = new Box3();
  let found;
  for (let i = 0; i < features.count; i++) {
    const row = (rows[features.getX(i)] ??= structuralMetadata.getPropertyTableData(table, features.getX(i)));
    if (row.id !== building) continue;
    found = row;
    box.expandByPoint(new Vector3().fromBufferAttribute(position, i).applyMatrix4(toLocal));
  }
  return found && { ...found, earth: box.getCenter(new Vector3()).applyMatrix4(toEarth).toArray() };
}

const views = [];
for (const height of heights) {
  toEarth.clone().multiply(new Matrix4().makeTranslation(0, 0, Number(height))).decompose(camera.position, camera.quaternion, camera.scale);
  camera.updateMatrixWorld();
  await settle();
  tiles.group.updateMatrixWorld(true);
  const view = { levels: [...new Set([...tiles.visibleTiles].map((tile) => Number(tile.content.uri.split("/").at(-2))))], triangles: 0 };
  tiles.group.traverse((mesh) => {
    if (!mesh.isMesh) return;
    view.triangles += (mesh.geometry.index.count / 3) * (mesh.isInstancedMesh ? mesh.count : 1);
    view.building ??= pick(mesh);
  });
  views.push(view);
}
console.log(JSON.stringify(views));
process.exit(0);
