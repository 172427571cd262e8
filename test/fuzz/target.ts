/** Something to fuzz. Each `*-targets.ts` in this folder exports a list of them as `targets`. */
export interface FuzzTarget {
  readonly name: string;
  /** Valid inputs, from which the others are made. */
  seeds(): Uint8Array[];
  /** May refuse the input with an `InputError`. Any other throw is a failure, and so is a hang. */
  run(input: Uint8Array): void;
}
