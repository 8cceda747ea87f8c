export { Icon, IconButton, type IconName } from './icon.tsx';
export { Modal } from './modal.tsx';
export { Note } from './note.tsx';
