// Draws every agent that has one look, in one call.
import { BufferAttribute, DynamicDrawUsage, InstancedBufferGeometry, InstancedInterleavedBuffer, InterleavedBufferAttribute, Mesh, ShaderMaterial } from "three";
import { white } from "../render/materials.js";
import { surfaceMaterial } from "../render/surface.js";

/** @typedef {{Material: import("../render/surface.js").Finish, Positions: number[], Normals: number[], Colors: string, Indices: number[]}} Figure */

const figuresEach = 6; // of an agent: its place and its gait
const stridesPerMetre = 0.7;

const moveGLSL = /* glsl */ `
attribute vec3 striding, standing;
attribute vec3 gait; // heading, climb and stride

void move(inout vec3 place, inout vec3 facing) {
  mat2 turn = mat2(cos(gait.x), sin(gait.x), -sin(gait.x), cos(gait.x));
  place = mix(place, striding, gait.z);
  place.y -= place.z * gait.y;
  place.xz = turn * place.xz;
  place += standing;
  facing.xz = turn * facing.xz;
}
`;

const shadowMaterial = new ShaderMaterial({
  vertexShader: /* glsl */ `${moveGLSL}
    void main() {
      vec3 place = position, facing = normal;
      move(place, facing);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(place, 1.0);
    }`,
  fragmentShader: "void main() { gl_FragColor = vec4(1.0); }",
});

/** @extends {Mesh<InstancedBufferGeometry, ShaderMaterial>} */
export class Figures extends Mesh {
  #agents = new InstancedInterleavedBuffer(new Float32Array(), figuresEach);

  /** @param {[Figure, Figure]} look At rest, and in full stride. */
  constructor([rest, striding]) {
    super(new InstancedBufferGeometry(), surfaceMaterial(rest.Material, { map: white, moveGLSL }));
    this.geometry
      .setIndex(rest.Indices)
      .setAttribute("position", new BufferAttribute(Float32Array.from(rest.Positions), 3))
      .setAttribute("striding", new BufferAttribute(Float32Array.from(striding.Positions), 3))
      .setAttribute("normal", new BufferAttribute(Float32Array.from(rest.Normals), 3))
      .setAttribute("tint", new BufferAttribute(Uint8Array.from(atob(rest.Colors), (byte) => byte.charCodeAt(0)), 4, true));
    this.castShadow = this.receiveShadow = true;
    this.frustumCulled = false;
    this.customDepthMaterial = shadowMaterial;
    this.#grow();
    this.empty();
  }

  #grow() {
    const room = new Float32Array(Math.max(64 * figuresEach, 2 * this.#agents.array.length));
    room.set(this.#agents.array);
    this.#agents = new InstancedInterleavedBuffer(room, figuresEach).setUsage(DynamicDrawUsage);
    this.geometry.dispose();
    this.geometry.setAttribute("standing", new InterleavedBufferAttribute(this.#agents, 3, 0));
    this.geometry.setAttribute("gait", new InterleavedBufferAttribute(this.#agents, 3, 3));
  }

  empty() {
    this.geometry.instanceCount = 0;
    this.visible = false;
  }

  /** @param {import("./playback.js").AgentPose} pose */
  place({ agent, east, north, up, heading, climb, walked }) {
    if (this.geometry.instanceCount === this.#agents.count) this.#grow();
    const stride = Math.sin(2 * Math.PI * stridesPerMetre * walked + agent);
    this.#agents.array.set([east, up, -north, heading, climb, stride], figuresEach * this.geometry.instanceCount++);
    this.#agents.needsUpdate = this.visible = true;
  }

  free() {
    this.removeFromParent();
    this.geometry.dispose();
    this.material.dispose();
  }
}
