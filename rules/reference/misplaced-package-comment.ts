import { defineRule } from '../../src/engine/rule.ts';
import { isPackageInfo } from '../../src/source/file-kinds.ts';

export default defineRule({
  id: 'misplaced-package-comment',
  group: 'reference',
  origin: 'javac',
  summary: 'The comment of a package stands in `package-info.java`.',
  why: 'Anywhere else javadoc ignores it. It is most often a licence header that begins with `/**`.',
  remedy: 'Begin a header with `/*`, and move a real package comment to `package-info.java`.',
  messages: { misplaced: 'documentation comment not expected here' },
  declaration({ declaration, file, report }) {
    if (declaration.kind === 'package' && declaration.comment && !isPackageInfo(file.absolutePath))
      report(declaration, 'misplaced');
  },
});
