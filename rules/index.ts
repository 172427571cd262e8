import type { Rule } from '../src/engine/rule.ts';
import { accessibilityRules } from './accessibility/index.ts';
import { htmlRules } from './html/index.ts';

/** Rules that listen to the same event report in this order, which is javac's. */
export const RULES: readonly Rule[] = [...accessibilityRules, ...htmlRules];
