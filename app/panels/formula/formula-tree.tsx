import type { ReactNode } from 'react';
import type { AxiomView, FormulaPart } from '../../../workers/api/types';
import { selectAxiom, useSelection } from '../../state/selection';
import { Manchester, Sourced } from '../../widgets/axiom';
import { ProbabilityTag } from '../../widgets/probability/probability-tag';
import { counted } from '../../widgets/wording';

const CONNECTIVES = { and: 'All of', or: 'Any of' };

export function FormulaTree({ part }: { part: FormulaPart }) {
  if (part.kind === 'axiom') return <FormulaAxiom axiom={part.axiom} />;
  if (part.kind === 'omitted') {
    return <p className="formula-omitted">… and more, over {counted(part.axiomCount, 'axiom')}</p>;
  }
  return (
    <div className="formula-group" data-kind={part.kind}>
      <p>{CONNECTIVES[part.kind]}</p>
      <ul>
        {part.operands.map((operand, index) => (
          <li key={index}>
            <FormulaTree part={operand} />
          </li>
        ))}
      </ul>
    </div>
  );
}

export function FormulaAxiom({ axiom, children }: { axiom: AxiomView; children?: ReactNode }) {
  const selected = useSelection((state) => state.axiom === axiom.id);
  return (
    <div
      className="step"
      role="presentation"
      data-selected={selected}
      onClick={() => selectAxiom(axiom.id)}
    >
      {children}
      <Sourced axiom={axiom} tags={<ProbabilityTag axiom={axiom} />}>
        <Manchester tokens={axiom.tokens} />
        {axiom.label && <span className="step-label">{axiom.label}</span>}
      </Sourced>
    </div>
  );
}
