package microcosm.theory.dynamics;

/** Small square matrices, stored row by row. Two and three species, the usual cases, are written out for speed. */
final class Matrices {
    private Matrices() {}

    static double trace(int n, double[] matrix) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += matrix[i * n + i];
        }
        return sum;
    }

    /**
     * Writes one Runge–Kutta step of M' = J M from the identity, given J at the four stages, which it may overwrite.
     */
    static void rungeKutta(int n, double[][] stages, double step, double[] result, double[] scratch) {
        double[] a = stages[0];
        double[] b = stages[1];
        double[] c = stages[2];
        double[] d = stages[3];
        if (n == 3) {
            column(0, a, b, c, d, step, result);
            column(1, a, b, c, d, step, result);
            column(2, a, b, c, d, step, result);
        } else {
            timesNearIdentity(n, b, step / 2, a, scratch);
            timesNearIdentity(n, c, step / 2, b, scratch);
            timesNearIdentity(n, d, step, c, scratch);
            double sixth = step / 6;
            for (int i = 0; i < result.length; i++) {
                result[i] = sixth * (a[i] + 2 * (b[i] + c[i]) + d[i]);
            }
        }
        for (int i = 0; i < n; i++) {
            result[i * n + i] += 1;
        }
    }

    private static void column(int k, double[] a, double[] b, double[] c, double[] d, double step, double[] result) {
        double half = step / 2;
        double x1 = a[k];
        double y1 = a[3 + k];
        double z1 = a[6 + k];
        double x2 = b[k] + half * (b[0] * x1 + b[1] * y1 + b[2] * z1);
        double y2 = b[3 + k] + half * (b[3] * x1 + b[4] * y1 + b[5] * z1);
        double z2 = b[6 + k] + half * (b[6] * x1 + b[7] * y1 + b[8] * z1);
        double x3 = c[k] + half * (c[0] * x2 + c[1] * y2 + c[2] * z2);
        double y3 = c[3 + k] + half * (c[3] * x2 + c[4] * y2 + c[5] * z2);
        double z3 = c[6 + k] + half * (c[6] * x2 + c[7] * y2 + c[8] * z2);
        double sixth = step * (1.0 / 6);
        result[k] = sixth * (x1 + 2 * (x2 + x3) + d[k] + step * (d[0] * x3 + d[1] * y3 + d[2] * z3));
        result[3 + k] = sixth * (y1 + 2 * (y2 + y3) + d[3 + k] + step * (d[3] * x3 + d[4] * y3 + d[5] * z3));
        result[6 + k] = sixth * (z1 + 2 * (z2 + z3) + d[6 + k] + step * (d[6] * x3 + d[7] * y3 + d[8] * z3));
    }

    /** Replaces a by a (I + scale b). The scratch space holds one row. */
    private static void timesNearIdentity(int n, double[] a, double scale, double[] b, double[] scratch) {
        if (n == 2) {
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
