/** Shared between threads, and taken by only one: by a task to write its file, or by its batch to forbid that. */
export type Permit = Int32Array;

export const newPermit = (): Permit => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

export const takePermit = (permit: Permit) => Atomics.exchange(permit, 0, 1) === 0;
