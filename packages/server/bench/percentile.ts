export function percentile(values: number[], share: number): number {
  return (
    values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1] ?? Number.NaN
  );
}
