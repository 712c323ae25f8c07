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
