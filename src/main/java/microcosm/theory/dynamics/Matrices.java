package microcosm.theory.dynamics;

/** Small square matrices, stored row by row. Two and three species, the usual cases, are written out for speed. */
final class Matrices {
    private Matrices() {}

    static double[] identity(int n) {
        double[] matrix = new double[n * n];
        for (int i = 0; i < n; i++) {
            matrix[i * n + i] = 1;
        }
        return matrix;
    }

    static double trace(int n, double[] matrix) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += matrix[i * n + i];
        }
        return sum;
    }

    /** Replaces a by a (I + scale b). The scratch space holds one row. */
    static void timesNearIdentity(int n, double[] a, double scale, double[] b, double[] scratch) {
        if (n == 3) {
            for (int row = 0; row < 9; row += 3) {
                double x = a[row];
                double y = a[row + 1];
                double z = a[row + 2];
                a[row] = x + scale * (x * b[0] + y * b[3] + z * b[6]);
                a[row + 1] = y + scale * (x * b[1] + y * b[4] + z * b[7]);
                a[row + 2] = z + scale * (x * b[2] + y * b[5] + z * b[8]);
            }
        } else if (n == 2) {
            for (int row = 0; row < 4; row += 2) {
                double x = a[row];
                double y = a[row + 1];
                a[row] = x + scale * (x * b[0] + y * b[2]);
                a[row + 1] = y + scale * (x * b[1] + y * b[3]);
            }
        } else {
            for (int row = 0; row < n * n; row += n) {
                System.arraycopy(a, row, scratch, 0, n);
                for (int k = 0; k < n; k++) {
                    double weight = scale * scratch[k];
                    for (int column = 0; weight != 0 && column < n; column++) {
                        a[row + column] += weight * b[k * n + column];
                    }
                }
            }
        }
    }

    /** Multiplies each of a run of vectors by the matrix, and then entry by entry by the damping. */
    static void carry(int n, double[] m, double[] vectors, double[] damping, double[] scratch) {
        if (n == 3) {
            carryThree(m, vectors, damping);
        } else if (n == 2) {
            for (int at = 0; at < vectors.length; at += 2) {
                double x = vectors[at];
                double y = vectors[at + 1];
                vectors[at] = damping[at] * (m[0] * x + m[1] * y);
                vectors[at + 1] = damping[at + 1] * (m[2] * x + m[3] * y);
            }
        } else {
            for (int at = 0; at < vectors.length; at += n) {
                System.arraycopy(vectors, at, scratch, 0, n);
                for (int row = 0; row < n; row++) {
                    double sum = 0;
                    for (int k = 0; k < n; k++) {
                        sum += m[row * n + k] * scratch[k];
                    }
                    vectors[at + row] = damping[at + row] * sum;
                }
            }
        }
    }

    private static void carryThree(double[] m, double[] vectors, double[] damping) {
        // Locals, because the compiler must assume that a store to the vectors may change the matrix.
        double xx = m[0];
        double xy = m[1];
        double xz = m[2];
        double yx = m[3];
        double yy = m[4];
        double yz = m[5];
        double zx = m[6];
        double zy = m[7];
        double zz = m[8];
        for (int at = 0; at < vectors.length - 2; at += 3) {
            double x = vectors[at];
            double y = vectors[at + 1];
            double z = vectors[at + 2];
            vectors[at] = damping[at] * (xx * x + xy * y + xz * z);
            vectors[at + 1] = damping[at + 1] * (yx * x + yy * y + yz * z);
            vectors[at + 2] = damping[at + 2] * (zx * x + zy * y + zz * z);
        }
    }
}
