import type { Rule } from '../../src/engine/rule.ts';
import exceptionNotThrown from './exception-not-thrown.ts';
import invalidThrows from './invalid-throws.ts';
import invalidValueFormat from './invalid-value-format.ts';
import linkToUnpublished from './link-to-unpublished.ts';
import misplacedPackageComment from './misplaced-package-comment.ts';
import misplacedParam from './misplaced-param.ts';
import misplacedReturn from './misplaced-return.ts';
import misplacedServiceTag from './misplaced-service-tag.ts';
import referenceNotFound from './reference-not-found.ts';
import repeatedParam from './repeated-param.ts';
import repeatedReturn from './repeated-return.ts';
import undefinedLinkLabel from './undefined-link-label.ts';
import unknownFragment from './unknown-fragment.ts';
import unknownModule from './unknown-module.ts';
import unknownParam from './unknown-param.ts';
import unknownService from './unknown-service.ts';
import valueWithoutConstant from './value-without-constant.ts';

export const referenceRules: readonly Rule[] = [
  misplacedPackageComment,
  misplacedParam,
  unknownParam,
  repeatedParam,
  repeatedReturn,
  misplacedReturn,
  invalidThrows,
  exceptionNotThrown,
  misplacedServiceTag,
  unknownService,
  valueWithoutConstant,
  invalidValueFormat,
  unknownModule,
  referenceNotFound,
  undefinedLinkLabel,
  linkToUnpublished,
  unknownFragment,
];
