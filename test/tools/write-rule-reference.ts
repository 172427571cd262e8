// Writes docs/rules.md: npm run docs
import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, ruleReference } from './rule-reference.ts';

writeFileSync(REFERENCE_PATH, ruleReference());
