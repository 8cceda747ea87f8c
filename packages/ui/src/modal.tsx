import * as Dialog from '@radix-ui/react-dialog';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

interface ModalProps {
  title: string;
  description?: string;
  size?: 'narrow' | 'wide';
  /** Without these two, only one of the actions closes the dialog. */
  backLabel?: string;
  onBack?(): void;
  /** The element marked `data-first` gets the focus; else the way back does. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** On closing, the focus goes back to where it was; if that is gone, to the element marked `data-home`. */
export function Modal({
  title,
  description,
  size = 'narrow',
  backLabel,
  onBack,
  actions,
  children,
}: ModalProps): ReactElement {
  const [opener] = useState(document.activeElement);
  const content = useRef<HTMLDivElement>(null);

  function focusFirst(event: Event): void {
    event.preventDefault();
    const first = content.current?.querySelector<HTMLElement>('[data-first="true"]');
    (first ?? content.current?.querySelector<HTMLElement>('.back') ?? content.current)?.focus();
  }

  // Before the next key arrives, unless the action that closed the dialog has put the focus somewhere itself.
  useLayoutEffect(
    () => () =>
      queueMicrotask(() => {
        if (document.activeElement !== document.body) return;
        const isUsable = opener instanceof HTMLElement && opener.isConnected && opener !== document.body;
        (isUsable ? opener : document.querySelector<HTMLElement>('[data-home]'))?.focus();
      }),
    [opener],
  );

  return (
    <Dialog.Root open onOpenChange={onBack}>
      <Dialog.Portal>
        {/* Radix's own overlay adds a style element, which the content security policy forbids. */}
        <div className="backdrop">
          <Dialog.Content
            ref={content}
            className={`modal ${size}`}
            onOpenAutoFocus={focusFirst}
            {...(!description && { 'aria-describedby': undefined })}
          >
            <div className="modal-head">
              <Dialog.Title>{title}</Dialog.Title>
              {description && <Dialog.Description>{description}</Dialog.Description>}
            </div>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
            <div className="modal-body" tabIndex={0}>
              {children}
            </div>
            <div className="modal-actions">
              {onBack && <Dialog.Close className="button back">{backLabel}</Dialog.Close>}
              {actions}
            </div>
          </Dialog.Content>
        </div>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
