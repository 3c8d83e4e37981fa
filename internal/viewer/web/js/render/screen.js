// A triangle that covers the screen, for the sky and for passes over a finished picture.
import { BufferAttribute, BufferGeometry, Mesh, ShaderMaterial } from "three";

const vertexShader = /* glsl */ `
varying vec2 screen; // from -1 to 1
void main() {
  screen = position.xy;
  #ifdef USE_REVERSED_DEPTH_BUFFER
    gl_Position = vec4(screen, 0.0, 1.0);
  #else
    gl_Position = vec4(screen, 1.0, 1.0);
  #endif
}
`;

/**
 * Returns the triangle, which lies behind everything.
 * @param {string} fragmentShader
 * @param {Record<string, import("three").IUniform>} uniforms
 */
export function screenMesh(fragmentShader, uniforms) {
  const corners = new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3);
  const material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms, depthWrite: false });
  const mesh = new Mesh(new BufferGeometry().setAttribute("position", corners), material);
  mesh.frustumCulled = false;
  return mesh;
}
