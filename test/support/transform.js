import { transformSync } from 'esbuild';

/** Lets Jest run TypeScript. Types are checked by `tsc`, not here. */
export default {
  process(source, path) {
    const options = { loader: 'ts', format: 'esm', target: 'node20.19', sourcemap: 'inline', sourcefile: path };
    return { code: transformSync(source, options).code };
  },
};
