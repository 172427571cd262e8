/**
 * The `start_chars_hint` of a token that may begin with anything. Chevrotain keeps a list for each of the first 256
 * characters and one for each later run of 255, so one character from each is enough.
 */
export const ANY_CHARACTER: number[] = Array.from({ length: 513 }, (_, at) => (at <= 256 ? at : (at - 255) * 255));
