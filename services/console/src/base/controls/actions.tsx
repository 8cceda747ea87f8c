import { Icon, IconButton, type IconName, Modal, Note } from '@casebridge/ui';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { create } from 'zustand';

const TOAST_MS = 5000;

const useToast = create<{ toast?: { tone: 'done' | 'warning' | 'error'; text: string } | undefined }>(() => ({}));
const clearToast = (): void => useToast.setState({ toast: undefined });
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says what came of an action. A warning or error stays until it is closed. */
export function announce(tone: 'done' | 'warning' | 'error', text: string): void {
  clearTimeout(timer);
  useToast.setState({ toast: { tone, text } });
  if (tone === 'done') timer = setTimeout(clearToast, TOAST_MS);
}

export function Toast(): ReactElement {
  const { toast } = useToast();
  return (
    <div className="toast" aria-live="polite">
      {toast && (
        <Note tone={toast.tone} action={<IconButton icon="close" label="Close the message" onClick={clearToast} />}>
          {toast.text}
        </Note>
      )}
    </div>
  );
}

interface ButtonProps {
  label: string;
  icon?: IconName;
  look?: 'primary' | 'danger' | 'small';
  isBusy?: boolean;
  /** Without it, the button submits its form. */
  onClick?: () => void;
}

/** While busy it keeps the focus, and does nothing. */
export function Button({ label, icon, look, isBusy, onClick }: ButtonProps): ReactElement {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      className={`button ${look ?? ''}`}
      aria-disabled={isBusy}
      onClick={(event) => (isBusy ? event.preventDefault() : onClick?.())}
    >
      {icon && <Icon name={icon} />}
      {label}
    </button>
  );
}

interface ActionProps extends Pick<ButtonProps, 'label' | 'icon' | 'look'> {
  run(): Promise<unknown>;
  /** What to announce when it has worked. */
  done?: string;
}

/** For what is harmless, or undone by the next click. Whatever is on screen is fetched again afterwards. */
export function ActionButton({ run, done, ...button }: ActionProps): ReactElement {
  const action = useMutation({
    mutationFn: () => run(),
    onSuccess: () => done && announce('done', done),
    onError: ({ message }) => announce('error', message),
  });
  return <Button {...button} isBusy={action.isPending} onClick={action.mutate} />;
}

interface ConfirmProps extends ActionProps {
  question: string;
  consequence: string;
  isDangerous?: boolean;
  children?: ReactNode;
}

/** Says what will happen, and asks first. */
export function ConfirmButton(props: ConfirmProps): ReactElement {
  const { run, done, question, consequence, isDangerous, children, ...button } = props;
  const [isOpen, setOpen] = useState(false);
  const action = useMutation({
    async mutationFn() {
      await run();
      setOpen(false);
      if (done) announce('done', done);
    },
  });

  function open(): void {
    action.reset();
    setOpen(true);
  }

  const look = isDangerous ? 'danger' : 'primary';
  const confirm = <Button label={button.label} look={look} isBusy={action.isPending} onClick={action.mutate} />;
  return (
    <>
      <Button {...button} onClick={open} />
      {isOpen && (
        <Modal
          title={question}
          description={consequence}
          backLabel="Back"
          onBack={() => setOpen(false)}
          actions={confirm}
        >
          {children}
          {action.error && <Note tone="error">{action.error.message}</Note>}
        </Modal>
      )}
    </>
  );
}
