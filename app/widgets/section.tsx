import { useEffect, useRef, type ReactNode } from 'react';
import { useSelection } from '../state/selection';
import { number } from './wording';

export function Section(props: { title: string; count?: number; children: ReactNode }) {
  const element = useRef<HTMLDivElement>(null);
  const isWanted = useSelection(({ section }) => section === props.title);
  useEffect(() => {
    if (!isWanted) return;
    element.current?.scrollIntoView();
    useSelection.setState({ section: undefined });
  }, [isWanted]);
  return (
    <div ref={element} className="section" role="group" aria-label={props.title}>
      <h3>
        {props.title}
        {props.count !== undefined && props.count > 1 && <span>{number(props.count)}</span>}
      </h3>
      {props.children}
    </div>
  );
}
