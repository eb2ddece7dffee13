import { type Determinant, loadFactories, type Rows } from "./mathjs-factories.ts";

/** Bareiss's method, which mathjs uses, only ever divides exactly. On BigNumber it would round, and be far slower. */
const INTEGER_ARITHMETIC = {
  subtractScalar: (a: bigint, b: bigint): bigint => a - b,
  multiply: (a: bigint, b: bigint): bigint => a * b,
  divideScalar: (a: bigint, b: bigint | number): bigint => a / BigInt(b),
  isZero: (a: bigint): boolean => a === 0n,
  unaryMinus: (a: bigint): bigint => -a,
};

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
