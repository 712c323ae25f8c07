import { api } from '../client/session';
import { useQuery } from '../client/use-query';

const loadReport = () => api().loadReport();

export function useLoadReport() {
  return useQuery(loadReport);
}
