import { createRequire } from "node:module";

type Rows = readonly (readonly bigint[])[];
type Determinant = (matrix: Rows) => bigint;

/** mathjs builds each of its functions and classes from the dependencies it is handed. */
interface Factories {
  createMatrixClass(dependencies: object): unknown;
  createDenseMatrixClass(dependencies: object): new (rows: Rows) => unknown;
  createDet(dependencies: object): Determinant;
}

const FILES = ["./type/matrix/Matrix.js", "./type/matrix/DenseMatrix.js", "./function/matrix/det.js"];

/** Bareiss's method, which mathjs uses, only ever divides exactly. On BigNumber it would round, and be far slower. */
const INTEGER_ARITHMETIC = {
  subtractScalar: (a: bigint, b: bigint): bigint => a - b,
  multiply: (a: bigint, b: bigint): bigint => a * b,
  divideScalar: (a: bigint, b: bigint | number): bigint => a / BigInt(b),
  isZero: (a: bigint): boolean => a === 0n,
  unaryMinus: (a: bigint): bigint => -a,
};

/** All of mathjs takes a second to load, and these three files a thirtieth of that. */
function loadFactories(): Factories {
  const load = createRequire(import.meta.url);
  try {
    const loadFile = createRequire(load.resolve("mathjs"));
    return Object.assign({}, ...FILES.map((file) => loadFile(file)));
  } catch {
    // A later release may move the files; the factories themselves are public.
    return load("mathjs");
  }
}

function createDeterminant(): Determinant {
  const { createMatrixClass, createDenseMatrixClass, createDet } = loadFactories();
  const DenseMatrix = createDenseMatrixClass({ Matrix: createMatrixClass({}), config: {} });
  return createDet({
    ...INTEGER_ARITHMETIC,
    matrix: (rows: Rows) => new DenseMatrix(rows),
    typed: (_name: string, signatures: Readonly<Record<string, Determinant>>) => signatures["Array | Matrix"],
  });
}

let loaded: Determinant | undefined;

/** Exact, however badly the matrix is conditioned. */
export function determinant(matrix: Rows): bigint {
  loaded ??= createDeterminant();
  return loaded(matrix);
}
