import type { ProfileName, Severity } from './settings.ts';

/** A table from rule id to severity. A rule that is not in it is off. */
export type Profile = Readonly<Record<string, Severity>>;

const javac: Profile = {
  'heading-too-high': 'error',
  'skipped-heading-level': 'error',
  'image-without-alt': 'error',
  'table-without-caption': 'error',
  'unknown-element': 'error',
  'obsolete-element': 'error',
  'page-element': 'error',
  'misplaced-element': 'error',
  'block-in-inline': 'error',
  'block-in-link': 'warning',
  'misplaced-text': 'error',
  'nested-element': 'warning',
  'self-closing-element': 'error',
  'repeated-attribute': 'error',
  'unknown-attribute': 'error',
  'obsolete-attribute': 'error',
  'attribute-without-value': 'error',
  'invalid-uri': 'error',
  'invalid-item-number': 'error',
  'invalid-border': 'error',
  'invalid-anchor': 'error',
  'duplicate-anchor': 'error',
  'void-end-tag': 'error',
  'unexpected-end-tag': 'error',
  'section-without-heading': 'error',
  'empty-element': 'warning',
  'unclosed-element': 'error',
  'invalid-entity': 'error',
  'nested-inline-tag': 'warning',
  'code-in-code': 'warning',
  'index-in-link': 'warning',

  'missing-comment': 'warning',
  'empty-comment': 'warning',
  'missing-main-description': 'warning',
  'missing-param': 'warning',
  'missing-return': 'warning',
  'missing-throws': 'warning',
  'missing-tag-description': 'warning',
  'default-constructor': 'warning',

  'misplaced-package-comment': 'warning',
  'misplaced-param': 'error',
  'unknown-param': 'error',
  'repeated-param': 'warning',
  'repeated-return': 'warning',
  'misplaced-return': 'error',
  'invalid-throws': 'error',
  'exception-not-thrown': 'error',
  'misplaced-service-tag': 'error',
  'unknown-service': 'error',
  'value-without-constant': 'error',
  'invalid-value-format': 'error',
  'unknown-module': 'warning',
  'reference-not-found': 'error',

  'malformed-html': 'error',
  'malformed-entity': 'error',
  'malformed-reference': 'error',
  'malformed-param': 'error',
  'missing-tag-name': 'error',
  'incomplete-tag': 'error',
  'unexpected-tag-content': 'error',
  'unterminated-inline-tag': 'error',
  'inline-tag-as-block': 'error',
  'late-inline-return': 'warning',
  'late-summary': 'warning',
};

const javadoc: Profile = {
  ...javac,
  'unknown-tag': 'error',
};

const recommended: Profile = {
  ...javadoc,
  'unknown-tag': 'warning',
};

export const PROFILES: Readonly<Record<ProfileName, Profile>> = { javac, javadoc, recommended };
