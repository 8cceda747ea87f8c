export const KEYS = {
  caseList: 'Alt+L',
  nextCase: 'Alt+PageDown',
  previousCase: 'Alt+PageUp',
  nextWithErrors: 'Alt+N',
  addDiagnosis: 'Alt+D',
  addProcedure: 'Alt+B',
  nextFinding: 'F8',
  previousFinding: 'Shift+F8',
  undo: 'Ctrl+Z',
  redo: 'Ctrl+Y',
  redoToo: 'Ctrl+Shift+Z',
  moveUp: 'Alt+↑',
  moveDown: 'Alt+↓',
  makePrincipal: 'Alt+H',
  remove: 'Alt+X',
  details: 'Alt+O',
  catalogue: 'Alt+K',
  apply: 'Ctrl+Enter',
  discard: 'Alt+Q',
  help: 'F1',
} as const;

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓' };

/** A press in the spelling of KEYS. The Command key counts as Ctrl. */
export function chordOf({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyPress): string {
  // Z and Y trade places on Swiss keyboards, so the letter counts. A Mac's Alt changes the letter, so then the place does.
  const isPlain = /^[a-z0-9]$/i.test(key);
  const place = altKey && !isPlain ? /^(?:Key|Digit)(.)$/.exec(code)?.[1] : undefined;
  const name = place ?? ARROWS[key] ?? (isPlain ? key.toUpperCase() : key);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}
