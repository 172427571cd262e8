import type { Rule } from '../../src/engine/rule.ts';
import headingTooHigh from './heading-too-high.ts';
import imageWithoutAlt from './image-without-alt.ts';
import skippedHeadingLevel from './skipped-heading-level.ts';
import tableWithoutCaption from './table-without-caption.ts';

export const accessibilityRules: readonly Rule[] = [
  headingTooHigh,
  skippedHeadingLevel,
  imageWithoutAlt,
  tableWithoutCaption,
];
