const MODULUS = 2 ** 31 - 1;

/** Even draws between two bounds, the same for the same seed: Park and Miller's generator. */
export function seeded(seed: number): (least: number, most: number) => number {
  let state = seed;
  return (least, most) => {
    state = (state * 48_271) % MODULUS;
    return least + ((most - least) * state) / MODULUS;
  };
}
