import { Ajv, type DefinedError } from 'ajv';
import { InputError } from '../errors.ts';
import { didYouMean } from '../source/suggest.ts';
import schema from './config.schema.json' with { type: 'json' };
import type { Config } from './options.ts';

/** @throws InputError with the first way in which the value departs from the schema */
export function validateConfig(value: unknown): Config {
  // The tests check the schema itself, which would take longer here than linting a file.
  const ajv = new Ajv({ verbose: true, meta: false, validateSchema: false, code: { optimize: false } });
  const validate = ajv.compile<Config>(schema);
  if (validate(value)) return value;
  throw new InputError((validate.errors as DefinedError[]).map(describe).join('; '));
}

function describe(error: DefinedError): string {
  const place = error.instancePath
    .slice(1)
    .replace(/\/(\d+)/g, '[$1]')
    .replaceAll('/', '.');
  const subject = place === '' ? 'it' : `"${place}"`;
  if (error.keyword === 'additionalProperties') {
    const key = error.params.additionalProperty;
    const keys = Object.keys(error.parentSchema?.properties as object);
    return `unknown key "${key}"${place && ` in ${subject}`}${didYouMean(key, keys)}`;
  }
  if (error.keyword === 'enum') {
    const allowed = error.params.allowedValues as string[];
    return `${subject} must be one of ${allowed.join(', ')}${didYouMean(String(error.data), allowed)}`;
  }
  if (error.keyword === 'type') return `${subject} must be of type ${error.params.type}`;
  if (error.keyword === 'required') return `${subject} needs the key "${error.params.missingProperty}"`;
  if (error.keyword === 'minimum') return `${subject} must be at least ${error.params.limit}`;
  if (error.keyword === 'minItems' || error.keyword === 'minLength') return `${subject} must not be empty`;
  return `${subject} ${error.message ?? 'is not valid'}`;
}
