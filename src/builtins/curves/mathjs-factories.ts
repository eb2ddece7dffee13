import { createRequire } from "node:module";

export type Rows = readonly (readonly bigint[])[];
export type Determinant = (matrix: Rows) => bigint;

/** mathjs builds each of its functions and classes from the dependencies it is handed. */
interface Factories {
  createMatrixClass(dependencies: object): unknown;
  createDenseMatrixClass(dependencies: object): new (rows: Rows) => unknown;
  createDet(dependencies: object): Determinant;
}

const FILES = ["./type/matrix/Matrix.js", "./type/matrix/DenseMatrix.js", "./function/matrix/det.js"];

/**
 * All of mathjs takes a second to load, and these three files a thirtieth of that. The command has even that spared:
 * its build puts the three factories in place of this file.
 */
export function loadFactories(): Factories {
  const load = createRequire(import.meta.url);
  try {
    const loadFile = createRequire(load.resolve("mathjs"));
    return Object.assign({}, ...FILES.map((file) => loadFile(file)));
  } catch {
    // A later release may move the files; the factories themselves are public.
    return load("mathjs");
  }
}
