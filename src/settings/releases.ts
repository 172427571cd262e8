/** The Java releases whose API the built-in JDK index holds. */
export const OLDEST_RELEASE = 8;
export const NEWEST_RELEASE = 25;
