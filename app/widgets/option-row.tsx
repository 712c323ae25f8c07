import type { ReactNode } from 'react';

interface Props {
  id: string;
  isSelected: boolean;
  onChoose: () => void;
  children: ReactNode;
}

/** A row of the list under a text field. Choosing it leaves the focus in the field. */
export function OptionRow({ id, isSelected, onChoose, children }: Props) {
  return (
    <div
      id={id}
      className="row"
      role="option"
      aria-selected={isSelected}
      onMouseDown={(event) => {
        event.preventDefault();
        onChoose();
      }}
    >
      {children}
    </div>
  );
}
