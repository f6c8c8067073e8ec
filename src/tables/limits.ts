const MEGABYTE = 1024 * 1024;

export const TABLE_LIMITS = {
  fileBytes: 20 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  ideasInArea: 2000,
  criteria: 10,
  experts: 5000,
  // No useful table of 20 MB reaches these three. They bound the memory that a nearly empty one can take.
  rows: 2_500_000,
  columns: 100_000,
  cells: 20_000_000,
} as const;

export function inMegabytes(bytes: number): number {
  return bytes / MEGABYTE;
}
