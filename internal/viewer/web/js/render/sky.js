// The sky, with fair-weather cloud and the sun's disc.
import { daylight, daylightGLSL } from "./daylight.js";
import { screenMesh } from "./screen.js";

const fragmentShader = /* glsl */ `
#include <common>
${daylightGLSL}
uniform mat4 projectionMatrix;
varying vec2 screen;

void main() {
  vec3 toward = normalize(vec3(screen / vec2(projectionMatrix[0][0], projectionMatrix[1][1]), -1.0) * mat3(viewMatrix));
  float nearSun = pow(max(dot(toward, toSun), 0.0), 256.0);
  vec3 light = clearSky(toward) + sunlight * (0.4 * nearSun + 8.0 * smoothstep(0.96, 0.985, nearSun));

  vec2 at = toward.xz * 0.13 / (abs(toward.y) + 0.1) + 0.0004 * clock;
  vec3 billow = noiseAt(at);
  float density = billow.x + 0.35 * noiseAt(3.7 * at.yx).x + 0.14 * noiseAt(12.3 * at).x;
  float cover = smoothstep(0.08, 0.55, density) * smoothstep(0.0, 0.16, toward.y);
  float shade = smoothstep(0.2, 0.9, density + 0.3 * dot(billow.yz, toSun.xz));
  light = mix(light, mix(0.62 * sunlight + 1.3 * skylight, horizon, 0.8 * shade), 0.9 * cover);

  float grain = (rand(screen) - 0.5) / 160.0; // hides the steps of eight bits
  gl_FragColor = vec4(develop(light) + grain, 0.0);
}
`;

export function skyMesh() {
  const sky = screenMesh(fragmentShader, daylight);
  sky.renderOrder = 1; // last, so that it is shaded only where it shows
  return sky;
}
