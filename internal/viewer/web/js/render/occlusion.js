// Darkens corners and narrow streets, which see less of the sky. It works on the picture's depths, after
// McGuire, Mara and Luebke, "Scalable Ambient Obscurance" (2012).
import { DepthTexture, FloatType, RedFormat, SRGBColorSpace, Vector2, WebGLRenderTarget } from "three";
import { screenMesh } from "./screen.js";

const depthsGLSL = /* glsl */ `
#include <packing>
uniform highp sampler2D depths;
uniform vec2 size, range, lens;

float distanceAt(ivec2 pixel) {
  return -perspectiveDepthToViewZ(texelFetch(depths, clamp(pixel, ivec2(0), ivec2(size) - 1), 0).r, range.x, range.y);
}
`;

const measureGLSL = /* glsl */ `
${depthsGLSL}
vec3 placeOf(ivec2 pixel) { return vec3(((vec2(pixel) + 0.5) / size * 2.0 - 1.0) * lens, -1.0) * distanceAt(pixel); }

// Takes the gentler side, so that an outline does not bend the surface behind it.
vec3 tangent(ivec2 pixel, vec3 here, ivec2 axis) {
  vec3 ahead = placeOf(pixel + axis) - here, behind = here - placeOf(pixel - axis);
  return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

void main() {
  const int samples = 10;
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 here = placeOf(pixel);
  vec3 normal = normalize(cross(tangent(pixel, here, ivec2(1, 0)), tangent(pixel, here, ivec2(0, 1))));
  float metresPerPixel = -here.z * 2.0 * lens.y / size.y;
  float reach = clamp(5.0 / metresPerPixel, 0.012 * size.y, 0.08 * size.y);
  float turn = (float((pixel.x % 3 * 3 + pixel.y % 3) * 4 % 9) + 0.5) / 9.0; // the blur averages all nine
  float hidden = 0.0;
  for (int i = 0; i < samples; i++) {
    float angle = 2.4 * float(i) + 6.283 * turn, away = (float(i) + turn) / float(samples);
    vec3 to = placeOf(pixel + ivec2((1.5 + away * reach) * vec2(cos(angle), sin(angle)))) - here;
    float span = length(to) + 1e-4;
    float rise = (dot(to, normal) - 0.6 * metresPerPixel) / span;
    hidden += max(rise - 0.08, 0.0) * (1.0 - smoothstep(1.0, 2.5, span / (reach * metresPerPixel)));
  }
  gl_FragColor = vec4(max(1.0 - 2.6 * hidden / float(samples), 0.25));
}
`;

const applyGLSL = /* glsl */ `
${depthsGLSL}
uniform sampler2D picture, openness;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float here = distanceAt(pixel), open = 0.0, weights = 0.0;
  for (int i = 0; i < 9; i++) {
    ivec2 beside = clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), ivec2(size) - 1);
    float weight = max(1.0 - 25.0 * abs(distanceAt(beside) / here - 1.0), 0.001);
    open += weight * texelFetch(openness, beside, 0).r;
    weights += weight;
  }
  vec4 light = texelFetch(picture, pixel, 0);
  gl_FragColor = vec4(light.rgb * mix(1.0, open / weights, light.a), 1.0);
  #include <colorspace_fragment>
}
`;

export class Occlusion {
  /** Where to draw the city. A pixel's alpha is the share of its light that occlusion can take. */
  picture = new WebGLRenderTarget(1, 1, {
    samples: 4,
    colorSpace: SRGBColorSpace,
    depthTexture: new DepthTexture(1, 1, FloatType),
  });

  #openness = new WebGLRenderTarget(1, 1, { format: RedFormat, depthBuffer: false });
  #uniforms = {
    depths: { value: this.picture.depthTexture },
    size: { value: new Vector2() },
    range: { value: new Vector2() },
    lens: { value: new Vector2() },
  };

  #measure = screenMesh(measureGLSL, this.#uniforms);
  #apply = screenMesh(applyGLSL, {
    ...this.#uniforms,
    picture: { value: this.picture.texture },
    openness: { value: this.#openness.texture },
  });

  /** @param {Vector2} size In pixels. */
  resize(size) {
    this.picture.setSize(size.x, size.y);
    this.#openness.setSize(size.x, size.y);
    this.#uniforms.size.value.copy(size);
  }

  /**
   * Puts the picture on the screen.
   * @param {import("three").WebGLRenderer} renderer
   * @param {import("three").PerspectiveCamera} camera
   */
  present(renderer, camera) {
    const projection = camera.projectionMatrix.elements;
    this.#uniforms.range.value.set(camera.near, camera.far);
    this.#uniforms.lens.value.set(1 / projection[0], 1 / projection[5]);
    renderer.setRenderTarget(this.#openness);
    renderer.render(this.#measure, camera);
    renderer.setRenderTarget(null);
    renderer.render(this.#apply, camera);
  }
}
