import type { ProfileName, Severity } from './settings.ts';

/** A table from rule id to severity. A rule that is not in it is off. */
export type Profile = Readonly<Record<string, Severity>>;

const javac: Profile = {
  'missing-comment': 'warning',
};

const javadoc: Profile = { ...javac };

const recommended: Profile = { ...javadoc };

export const PROFILES: Readonly<Record<ProfileName, Profile>> = { javac, javadoc, recommended };
