/** Something wrong with a page. `path` is relative to the root. */
export interface Problem {
  path: string;
  line: number;
  message: string;
}

export function formatProblem({ path, line, message }: Problem): string {
  return `${path}:${line}: ${message}`;
}
