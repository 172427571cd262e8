const METHOD = 'public <T> int fill(int cups) throws Exception { return 0; }';

export function inClass(members: string): string {
  return `/** A shed. */\npublic class Shed {\n${members}\n}\n`;
}

export function markdown(text: string): string {
  return inClass(`${text.replace(/^/gm, '/// ')}\n${METHOD}`);
}

export function traditional(text: string): string {
  return inClass(`/**\n${text.replace(/^/gm, ' * ')}\n */\n${METHOD}`);
}
