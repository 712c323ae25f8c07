export * from '../views/progress';
export * from '../views/wording';
