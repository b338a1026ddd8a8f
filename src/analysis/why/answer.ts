export interface Answer {
  yes: boolean;
  lines: string[];
}

export const yes = (...lines: string[]): Answer => ({ yes: true, lines });
export const no = (...lines: string[]): Answer => ({ yes: false, lines });
