import type { ReactNode } from 'react';
import { number } from './wording';

export function Section(props: { title: string; count?: number; children: ReactNode }) {
  return (
    <div className="section" role="group" aria-label={props.title}>
      <h3>
        {props.title}
        {props.count !== undefined && props.count > 1 && <span>{number(props.count)}</span>}
      </h3>
      {props.children}
    </div>
  );
}
