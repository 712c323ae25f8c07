import { automatonBehaviour } from '../../automata/si-automaton';
import { siMethod } from './si-method';

export const method = siMethod('automata', automatonBehaviour);
