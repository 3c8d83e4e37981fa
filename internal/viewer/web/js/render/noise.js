// Smooth noise that tiles, for waves, clouds and far fields.
import { DataTexture, LinearFilter, LinearMipmapLinearFilter, MathUtils, RepeatWrapping } from "three";

const side = 128;
const waveCount = 40;

/** Returns a sum of waves with a height in red, and its slope in green and blue. */
export function noiseTexture() {
  MathUtils.seededRandom(7);
  const waves = Array.from({ length: waveCount }, (_, i) => {
    const frequency = 1.5 + (10 * i) / waveCount;
    const angle = 2.4 * i; // near the golden angle, so that no direction stands out
    return {
      across: Math.round(frequency * Math.cos(angle)),
      along: Math.round(frequency * Math.sin(angle)),
      height: 0.3 / frequency,
      phase: 2 * Math.PI * MathUtils.seededRandom(),
    };
  });
  const pixels = new Uint8ClampedArray(4 * side * side);
  for (let i = 0; i < side * side; i++) {
    let [height, east, north] = [0, 0, 0];
    for (const wave of waves) {
      const turn = wave.phase + (2 * Math.PI * (wave.across * (i % side) + wave.along * Math.floor(i / side))) / side;
      const slope = 0.3 * wave.height * Math.cos(turn);
      height += wave.height * Math.sin(turn);
      east += slope * wave.across;
      north += slope * wave.along;
    }
    pixels.set([128 + 127 * height, 128 + 127 * east, 128 + 127 * north, 255], 4 * i);
  }
  const texture = new DataTexture(new Uint8Array(pixels.buffer), side, side);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = texture.needsUpdate = true;
  texture.anisotropy = 4;
  return texture;
}
