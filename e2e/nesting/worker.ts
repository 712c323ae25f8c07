import { nestingFaults } from './pipeline';

postMessage(nestingFaults());
