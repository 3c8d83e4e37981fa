// The model in 3D. It draws only when something has changed.
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { follow } from "./dom.js";

/** @typedef {THREE.Mesh<THREE.BufferGeometry, THREE.MeshStandardMaterial>} PartMesh */

/** The camera moves to frame a model that has grown or shrunk by more than this factor. */
const reframeAt = 1.3;

export class Preview {
  #scene = new THREE.Scene();
  #camera = new THREE.PerspectiveCamera(30);
  #sun = new THREE.DirectionalLight(0xfff4e4, 2.1);
  #floor = makeFloor();
  #model = new THREE.Group();
  /** @type {PartMesh[]} */ #meshes = [];
  #framed = 0; // the radius that the camera was set for
  #waiting = false;
  #renderer;
  #controls;

  /** @param {HTMLCanvasElement} canvas @param {(part?: string) => void} picked */
  constructor(canvas, picked) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.#renderer.shadowMap.enabled = this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.setScalar(1024);
    this.#scene.add(new THREE.HemisphereLight(0xdfe9f7, 0x6b665e, 1.8), this.#sun, this.#sun.target, this.#floor);
    this.#camera.position.set(1, 0.62, -0.9); // at the model's front and its right
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.addEventListener("change", () => this.#redraw());
    new ResizeObserver(() => this.#redraw()).observe(canvas);
    canvas.addEventListener("pointerdown", (press) => follow(press, () => {}, (event, dragged) => dragged || picked(this.#partAt(event))));
  }

  /** Makes the camera frame the next model, whatever its size. */
  forget() { this.#framed = 0; }

  /** Shows a GLB, and returns its size in the model's axes. @param {ArrayBuffer} file */
  async show(file) {
    const { scene } = await new GLTFLoader().parseAsync(file, "");
    for (const { geometry, material } of this.#meshes) for (const held of [geometry, material, material.map]) held?.dispose();
    this.#meshes = /** @type {PartMesh[]} */ (scene.getObjectsByProperty("isMesh", true));
    for (const mesh of this.#meshes) Object.assign(mesh, { material: mesh.material.clone(), castShadow: true, receiveShadow: true });
    this.#scene.remove(this.#model).add((this.#model = scene));
    const bounds = new THREE.Box3().setFromObject(scene), { x, y, z } = bounds.getSize(new THREE.Vector3());
    this.#stage(bounds);
    return [x, z, y];
  }

  /** @param {string} [part] */
  highlight(part) {
    for (const mesh of this.#meshes) {
      const chosen = partOf(mesh) === part;
      mesh.material.color.set(chosen ? 0xffc57d : 0xffffff); // a tint shows on pale parts, and a glow on dark ones
      mesh.material.emissive.set(chosen ? 0x70420c : 0);
    }
    this.#redraw();
  }

  /** Sets the floor, the sun and the camera around a model. @param {THREE.Box3} bounds */
  #stage(bounds) {
    const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere());
    this.#floor.position.set(center.x, bounds.min.y - radius / 1000, center.z);
    this.#floor.scale.setScalar(radius);
    this.#sun.target.position.copy(center);
    this.#sun.position.set(0.9, 1.7, -0.35).multiplyScalar(radius).add(center);
    Object.assign(this.#sun.shadow.camera, { left: -radius, right: radius, top: radius, bottom: -radius, near: radius / 2, far: radius * 5 });
    this.#sun.shadow.camera.updateProjectionMatrix();
    this.#sun.shadow.normalBias = radius / 120;
    Object.assign(this.#camera, { near: radius / 10, far: radius * 60 });
    if (Math.max(radius / this.#framed, this.#framed / radius) > reframeAt) {
      this.#framed = radius;
      this.#camera.position.sub(this.#controls.target).setLength(radius * 3.8).add(center);
      this.#controls.target.copy(center);
      this.#controls.update();
    }
    this.#redraw();
  }

  /** @param {PointerEvent} event */
  #partAt({ clientX, clientY }) {
    const { left, top, width, height } = this.#renderer.domElement.getBoundingClientRect(), ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height), this.#camera);
    const [hit] = ray.intersectObjects(this.#meshes, false);
    return hit && partOf(hit.object);
  }

  #redraw() {
    if (this.#waiting) return;
    this.#waiting = true;
    requestAnimationFrame(() => {
      this.#waiting = false;
      const { clientWidth: width, clientHeight: height } = this.#renderer.domElement;
      this.#renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      this.#camera.aspect = width / height;
      this.#camera.updateProjectionMatrix();
      this.#renderer.render(this.#scene, this.#camera);
    });
  }
}

/** Within a used model, a node's name is that of the part that uses it, a slash, and its own. @param {THREE.Object3D} object @returns {string} */
function partOf(object) {
  /** @type {string} */
  const name = object.userData.name ?? "", owner = object.parent && partOf(object.parent);
  return owner && name.startsWith(`${owner}/`) ? owner : name;
}

/** Returns a grid for a model of radius 1, with arrows to its front and right in the colours of those sockets. */
function makeFloor() {
  const shadow = new THREE.Mesh(new THREE.PlaneGeometry(8, 8).rotateX(-Math.PI / 2), new THREE.ShadowMaterial({ opacity: 0.3, depthWrite: false }));
  shadow.receiveShadow = true;
  const grid = new THREE.GridHelper(2, 10, 0x8894a3, 0x8894a3);
  Object.assign(grid.material, { transparent: true, opacity: 0.3 });
  /** @param {THREE.Vector3} way @param {number} color */
  const arrow = (way, color) => new THREE.ArrowHelper(way, way.clone(), 0.16, color, 0.08, 0.05);
  return new THREE.Group().add(shadow, grid, arrow(new THREE.Vector3(0, 0, -1), 0x84cf8d), arrow(new THREE.Vector3(1, 0, 0), 0xef8379));
}
