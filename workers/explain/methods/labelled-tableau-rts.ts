import { exclusionFormula } from '../../tableau/labelled/labelled-tableau';
import { siMethod } from './si-method';

export const method = siMethod('labelled-tableau-rts', exclusionFormula);
