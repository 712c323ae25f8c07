import { useId, type KeyboardEvent, type ReactNode } from 'react';

export interface Tab<Id> {
  readonly id: Id;
  readonly label: string;
  readonly hint?: string;
}

interface Props<Id> {
  label: string;
  tabs: readonly Tab<Id>[];
  current: Id;
  onChange: (id: Id) => void;
  children: ReactNode;
}

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<Id extends string>({ label, tabs, current, onChange, children }: Props<Id>) {
  const prefix = useId();
  const move = (event: KeyboardEvent, index: number) => {
    const step = STEPS[event.key];
    if (!step) return;
    const { id } = tabs[(index + step + tabs.length) % tabs.length];
    onChange(id);
    document.getElementById(prefix + id)?.focus();
  };
  return (
    <>
      <div className="tabs" role="tablist" aria-label={label}>
        {tabs.map((tab, index) => (
          <button
            key={tab.id}
            id={prefix + tab.id}
            role="tab"
            title={tab.hint}
            aria-selected={tab.id === current}
            tabIndex={tab.id === current ? 0 : -1}
            onClick={() => onChange(tab.id)}
            onKeyDown={(event) => move(event, index)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      <div className="tab-panel" role="tabpanel" aria-labelledby={prefix + current}>
        {children}
      </div>
    </>
  );
}
