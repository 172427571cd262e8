# require_serial: one process lints all the files, shares its look-ups, and starts threads when they pay.
- id: doclint
  name: doclint
  description: Checks Java doc comments as javac -Xdoclint does, with no JVM.
  entry: doclint
  language: node
  types: [java]
  require_serial: true
- id: doclint-fix
  name: doclint --fix
  description: Applies the safe fixes to Java doc comments, and reports what is left.
  entry: doclint --fix
  language: node
  types: [java]
  require_serial: true
