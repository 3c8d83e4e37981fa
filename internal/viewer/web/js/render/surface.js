// How everything but the sky is lit.
import { Color, DoubleSide, ShaderMaterial, UniformsLib, UniformsUtils } from "three";
import { daylight, daylightGLSL } from "./daylight.js";
import { changeOverlay, zoneOverlay } from "./overlay.js";

/** The colours that a feature can be marked in. The last three are those of `cityc diff`, safe for colour blindness. */
export const markColors = { picked: "#2ee6e6", added: "#0072b2", removed: "#d55e00", changed: "#f0e442" };

/** @typedef {keyof typeof markColors} Mark */

/** @param {Mark | undefined} mark */
export const markNumber = (mark) => (mark ? Object.keys(markColors).indexOf(mark) + 1 : 0);

/** How much colour is taken from whatever is not marked, from 0 to 1. */
export const fading = { value: 0 };

const vertexShader = /* glsl */ `
#include <common>
#include <shadowmap_pars_vertex>
attribute vec4 tint;
attribute float mark;
uniform vec3 markColors[4];
varying vec3 vPlace, vNormal, vTint;
varying vec2 vUv;
varying vec4 vMark;

void main() {
  vec3 place = position, facing = normal;
  move(place, facing);
  vec4 worldPosition = modelMatrix * vec4(place, 1.0), mvPosition = modelViewMatrix * vec4(place, 1.0);
  vec3 transformedNormal = normalMatrix * facing;
  #include <shadowmap_vertex>
  gl_Position = projectionMatrix * mvPosition;
  vPlace = worldPosition.xyz;
  vNormal = facing;
  vTint = tint.rgb;
  vUv = uv;
  vMark = mark > 0.5 ? vec4(markColors[int(mark) - 1], 1.0) : vec4(0.0);
}
`;

const fragmentShader = /* glsl */ `
#include <common>
#include <shadowmap_pars_fragment>
${daylightGLSL}
uniform sampler2D map, zoneMap, changeMap;
uniform vec4 zoneFrame, changeFrame;
uniform float gloss, metallic, fading, isGround;
varying vec3 vPlace, vNormal, vTint;
varying vec2 vUv;
varying vec4 vMark;

float sunlitShare() {
  #if defined(USE_SHADOWMAP) && NUM_SUN_LIGHT_SHADOWS > 0
    // A surface is lifted by about a texel of its own cascade, or it would shade itself.
    mat4 cascade = vSunShadowWorldPosition.w < sunShadowCascade[0].z ? sunShadowMatrix[0] : sunShadowMatrix[1];
    SunLightShadow shadow = sunLightShadows[0];
    shadow.shadowNormalBias = 1.7 / (length(vec3(cascade[0].y, cascade[1].y, cascade[2].y)) * shadow.shadowMapSize.y);
    return getSunShadow(sunShadowMap[0], shadow, 0);
  #else
    return 1.0;
  #endif
}

// Keeps the surface's light and dark, so that its windows still show.
vec3 dye(vec3 albedo, vec4 color) { return mix(albedo, color.rgb * (0.25 + 1.8 * min(luminance(albedo), 0.55)), 0.8 * color.a); }

vec3 overlaid(vec3 albedo, sampler2D overlay, vec4 frame) {
  if (frame.z == 0.0) return albedo;
  vec2 at = (vec2(vPlace.x, -vPlace.z) - frame.xy) * frame.zw;
  vec4 color = texture2D(overlay, at);
  return at == clamp(at, 0.0, 1.0) ? dye(albedo, color) : albedo;
}

float fresnel(vec3 ray, vec3 normal, float headOn) { return mix(headOn, 1.0, pow(saturate(1.0 + dot(ray, normal)), 5.0)); }

void main() {
  vec3 albedo = saturate(vTint) * texture2D(map, vUv).rgb, ray = normalize(vPlace - cameraPosition);
  #ifdef FAR_LAND
    float woods = noiseAt(vPlace.xz / 5200.0).x + 0.5 * noiseAt(vPlace.zx / 1130.0).x;
    albedo *= mix(vec3(0.93, 0.89, 0.89), vec3(0.69, 0.76, 0.7), saturate(0.35 + woods));
  #endif
  albedo = overlaid(mix(albedo, vec3(0.06 + luminance(albedo)), fading), zoneMap, zoneFrame);
  if (isGround > 0.0) albedo = overlaid(albedo, changeMap, changeFrame);
  albedo = dye(albedo, vMark);

  float sunlit = sunlitShare();
  #ifdef WATER
    vec2 at = vec2(dot(vPlace.xz, vec2(0.28, 0.96)), 0.5 * dot(vPlace.xz, vec2(-0.96, 0.28)));
    // Each size of wave is bent by the next larger one, which hides how the noise repeats.
    vec3 gusts = noiseAt(at / 2300.0), swell = noiseAt((at + 1.5 * clock) / 310.0 + 0.35 * gusts.xz);
    vec3 waves = noiseAt((at - vec2(0.8, 0.2) * clock) / 43.0 + 0.45 * swell.xz + gusts.yx);
    vec3 ripples = noiseAt((at + vec2(0.3, 0.1) * clock) / 7.0 + 0.5 * waves.xz + swell.yx);
    vec2 slope = (0.09 * ripples.yz + 0.06 * waves.zy + 0.025 * swell.yz) * (1.0 + 0.6 * gusts.x) + 0.014 * gusts.zy;
    slope += 0.07 * ray.xz; // far waves show mostly the faces that lean toward the eye
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y)), mirrored = reflect(ray, normal);
    mirrored.y = abs(mirrored.y);
    float glint = pow(max(dot(mirrored, toSun), 0.0), 32.0), occludable = 0.3;
    vec3 light = 0.8 * albedo * (skylight + sunlight * max(dot(normal, toSun), 0.0) * mix(0.45, 1.0, sunlit));
    light = mix(light, clearSky(mirrored) + sunlight * sunlit * (1.2 * glint + 9.0 * pow(glint, 8.0)), fresnel(ray, normal, 0.05));
  #else
    vec3 normal = normalize(vNormal), mirrored = reflect(ray, normal);
    vec3 ambient = mix(bounce, skylight, 0.5 + 0.5 * normal.y), direct = sunlight * sunlit * max(dot(normal, toSun), 0.0);
    float occludable = mix(0.3, 1.0, luminance(ambient) / luminance(ambient + direct));
    vec3 seen = mix(bounce, clearSky(mirrored), smoothstep(-0.7, 0.05, mirrored.y)) + 4.0 * direct * pow(max(dot(mirrored, toSun), 0.0), 32.0);
    vec3 light = mix(mix(albedo * (ambient + direct), seen * albedo, metallic * gloss), seen, gloss * fresnel(ray, normal, 0.08));
  #endif

  float far = distance(vPlace, cameraPosition) * hazePerMetre, clearness = 1.0 / (1.0 + far * (0.3 + 0.7 * far));
  gl_FragColor = vec4(develop(mix(air(ray), light, clearness)), occludable * clearness * clearness);
}
`;

const shared = {
  ...daylight,
  fading,
  markColors: { value: Object.values(markColors).map((color) => new Color(color)) },
  zoneMap: zoneOverlay.map,
  zoneFrame: zoneOverlay.frame,
  changeMap: changeOverlay.map,
  changeFrame: changeOverlay.frame,
};

/** @type {Record<string, object>} */
const definesByName = { water: { WATER: "" }, surroundings: { FAR_LAND: "" } };

/** @typedef {{Name: string, Texture: string, Roughness: number, Metallic: number}} Finish */

/**
 * @param {Finish} finish
 * @param {object} options
 * @param {import("three").Texture} options.map
 * @param {boolean} [options.isGround] Whether changes to the plan are painted on it.
 * @param {string} [options.moveGLSL] Defines `move`, which may change each vertex.
 */
export function surfaceMaterial(finish, { map, isGround = false, moveGLSL = "void move(inout vec3 place, inout vec3 facing) {}" }) {
  const material = new ShaderMaterial({
    vertexShader: moveGLSL + vertexShader,
    fragmentShader,
    defines: { ...definesByName[finish.Name] },
    lights: true,
    shadowSide: DoubleSide, // roofs and decks have no underside
    uniforms: {
      ...UniformsUtils.clone(UniformsLib.lights),
      ...shared,
      map: { value: map },
      gloss: { value: finish.Roughness < 0.65 ? (1 - finish.Roughness) ** 2 : 0 },
      metallic: { value: finish.Metallic },
      isGround: { value: Number(isGround) },
    },
  });
  Object.assign(material.defaultAttributeValues, { mark: [0] });
  return material;
}
