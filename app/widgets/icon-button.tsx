import type { LucideIcon } from 'lucide-react';

interface Props {
  icon: LucideIcon;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon: Icon, label, ...button }: Props) {
  return (
    <button
      type="button"
      className="button quiet icon"
      aria-label={label}
      title={label}
      {...button}
    >
      <Icon />
    </button>
  );
}
