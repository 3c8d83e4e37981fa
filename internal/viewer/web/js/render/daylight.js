// The sun, the sky and the air, in the colours of the preview that `cityc build` draws.
import { Color, MathUtils, Vector3 } from "three";
import { noiseTexture } from "./noise.js";

/** Linear light under a high sun, and under a low one. */
const palette = {
  sunlight: [new Color(1.34, 1.22, 1.02), new Color(1.85, 1.1, 0.54)],
  skylight: [new Color(0.35, 0.42, 0.55), new Color(0.3, 0.34, 0.47)],
  bounce: [new Color(0.38, 0.33, 0.27), new Color(0.29, 0.22, 0.18)],
  zenith: [new Color(0.11, 0.27, 0.66), new Color(0.1, 0.2, 0.48)],
  horizon: [new Color(0.62, 0.74, 0.9), new Color(0.8, 0.68, 0.62)],
  glow: [new Color(0.4, 0.3, 0.14), new Color(0.95, 0.48, 0.1)],
};
const lights = Object.fromEntries(Object.keys(palette).map((name) => [name, { value: new Color() }]));

/** The uniforms of daylightGLSL, which all materials share. */
export const daylight = {
  ...lights,
  toSun: { value: new Vector3(0, 1, 0) },
  hazePerMetre: { value: 0 },
  clock: { value: 0 },
  noise: { value: noiseTexture() },
};

/**
 * @param {number} heading Degrees clockwise from north.
 * @param {number} elevation Degrees above the horizon.
 */
export function placeSun(heading, elevation) {
  daylight.toSun.value.setFromSphericalCoords(1, MathUtils.degToRad(90 - elevation), MathUtils.degToRad(180 - heading));
  const low = 1 - MathUtils.smoothstep(elevation, 2, 42);
  for (const [name, [noon, evening]] of Object.entries(palette)) lights[name].value.lerpColors(noon, evening, low);
}

export const daylightGLSL = /* glsl */ `
uniform vec3 toSun, sunlight, skylight, bounce, zenith, horizon, glow;
uniform float hazePerMetre, clock;
uniform sampler2D noise;

// A height and its slope, each from -1 to 1. It repeats at whole numbers.
vec3 noiseAt(vec2 at) { return texture2D(noise, at).rgb * 2.0 - 256.0 / 255.0; }

vec3 air(vec3 toward) { return horizon + glow * pow(max(0.5 + 0.5 * dot(toward, toSun), 0.0), 8.0); }

vec3 clearSky(vec3 toward) {
  float height = max(toward.y, 0.0);
  return mix(air(toward), zenith, 1.15 * height / (height + 0.25));
}

// Rolls bright light off toward white, as film does.
vec3 develop(vec3 light) {
  vec3 over = max(light - 0.6, 0.0);
  return min(light, 0.6) + over * 0.4 / (over + 0.4);
}
`;
