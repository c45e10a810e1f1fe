/**
 * ICU takes these from early Java, where BST is Bangladesh's and AST Alaska's. Each stands for
 * another zone too, and none is an IANA name.
 */
const AMBIGUOUS = /^(ACT|ART|AST|BST|CST|ECT|IST|MIT|NST|PST|SST)$/i;

/** Why the name cannot be trusted, if it cannot. */
export function ambiguityOf(zone: string): string | undefined {
  return AMBIGUOUS.test(zone)
    ? `The abbreviation ${zone} is ambiguous. Expected a time zone such as "Europe/London"`
    : undefined;
}
