import { useId, type ReactNode } from 'react';

interface Props {
  title: string;
  className?: string;
  onCancel: () => void;
  children: ReactNode;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

export function Dialog({ title, className = '', onCancel, children }: Props) {
  const heading = useId();
  return (
    <dialog
      ref={showModal}
      className={`dialog ${className}`}
      aria-labelledby={heading}
      onCancel={onCancel}
    >
      <h2 id={heading}>{title}</h2>
      {children}
    </dialog>
  );
}

interface DoneProps extends Omit<Props, 'onCancel'> {
  onClose: () => void;
  /** Further buttons of the footer. */
  actions?: ReactNode;
}

/** A dialog with nothing to confirm: whatever is done in it takes effect at once. */
export function DoneDialog({ onClose, actions, children, ...heading }: DoneProps) {
  return (
    <Dialog {...heading} onCancel={onClose}>
      {children}
      <div className="actions">
        {actions}
        <button className="button primary push" onClick={onClose}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
