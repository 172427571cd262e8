#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { CACHE_PATH, compileBundle, runBundle } from './bundle.ts';

/** The cache only saves time. */
function readCache(): Buffer | undefined {
  try {
    return readFileSync(CACHE_PATH);
  } catch {
    return undefined;
  }
}

runBundle(compileBundle(readCache()));
