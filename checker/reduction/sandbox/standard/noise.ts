/** `math.noise`: Ken Perlin's improved noise, in single precision as Luau computes it. */
import type { Invocation } from "../runtime/invocation";
import { toInt32 } from "../runtime/numbers";
import type { Value } from "../runtime/values";

const NOISE_STEPS = 150;

/** Perlin's reference permutation. */
const PERMUTATION: readonly number[] = [
  151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225, 140, 36, 103, 30, 69, 142, 8, 99, 37, 240, 21,
  10, 23, 190, 6, 148, 247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219, 203, 117, 35, 11, 32, 57, 177, 33, 88, 237, 149,
  56, 87, 174, 20, 125, 136, 171, 168, 68, 175, 74, 165, 71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229,
  122, 60, 211, 133, 230, 220, 105, 92, 41, 55, 46, 245, 40, 244, 102, 143, 54, 65, 25, 63, 161, 1, 216, 80, 73, 209,
  76, 132, 187, 208, 89, 18, 169, 200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186, 3, 64, 52, 217,
  226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212, 207, 206, 59, 227, 47, 16, 58, 17, 182, 189, 28, 42,
  223, 183, 170, 213, 119, 248, 152, 2, 44, 154, 163, 70, 221, 153, 101, 155, 167, 43, 172, 9, 129, 22, 39, 253, 19, 98,
  108, 110, 79, 113, 224, 232, 178, 185, 112, 104, 218, 246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179,
  162, 241, 81, 51, 145, 235, 249, 14, 239, 107, 49, 192, 214, 31, 181, 199, 106, 157, 184, 84, 204, 176, 115, 121, 50,
  45, 127, 4, 150, 254, 138, 236, 205, 93, 222, 114, 67, 29, 24, 72, 243, 141, 128, 195, 78, 66, 215, 61, 156, 180,
];

/** The sixteen gradients, each as the signs of x, y and z. */
const GRADIENTS = "++0 -+0 +-0 --0 +0+ -0+ +0- -0- 0++ 0-+ 0+- 0-- ++0 0-+ -+0 0--";

const single = Math.fround;

function fade(share: number): number {
  const cube = single(single(share * share) * share);
  return single(cube * single(single(share * single(single(share * 6) - 15)) + 10));
}

/** The gradient at a corner of the lattice, applied to the way from that corner to the point. */
function contribution(point: readonly number[], corner: readonly number[]): number {
  const hash = point.reduce(
    (sum, value, axis) => PERMUTATION[(sum + toInt32(Math.floor(value)) + (corner[axis] ?? 0)) & 255] ?? 0,
    0,
  );
  return point.reduce((sum, value, axis) => {
    const sign = "-0+".indexOf(GRADIENTS.charAt(4 * (hash & 15) + axis)) - 1;
    return single(sum + sign * single(single(value - Math.floor(value)) - (corner[axis] ?? 0)));
  }, -0);
}

/** Blends the corners along x, then y, then z. `corner` holds the axes already chosen, which are the last ones. */
function blend(point: readonly number[], corner: readonly number[]): number {
  const value = point[point.length - 1 - corner.length];
  if (value === undefined) return contribution(point, corner);
  const [near, far] = [blend(point, [0, ...corner]), blend(point, [1, ...corner])];
  return single(near + single(fade(single(value - Math.floor(value))) * single(far - near)));
}

export function noise(call: Invocation): Value {
  call.meter.charge(NOISE_STEPS);
  const point = [call.number(1), call.number(2, 0), call.number(3, 0)];
  return blend(point.map(single), []);
}
