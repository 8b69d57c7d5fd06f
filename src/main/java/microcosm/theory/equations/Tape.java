package microcosm.theory.equations;

import static microcosm.theory.equations.Operation.BELOW;
import static microcosm.theory.equations.Operation.COS;
import static microcosm.theory.equations.Operation.LOG;
import static microcosm.theory.equations.Operation.MINUS;
import static microcosm.theory.equations.Operation.NEGATE;
import static microcosm.theory.equations.Operation.NUMBER;
import static microcosm.theory.equations.Operation.OVER;
import static microcosm.theory.equations.Operation.PLUS;
import static microcosm.theory.equations.Operation.POW;
import static microcosm.theory.equations.Operation.SIN;
import static microcosm.theory.equations.Operation.TIMES;
import static microcosm.theory.equations.Operation.VARIABLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Arithmetic as a list of terms, each known by its place and made from earlier ones. A term that occurs twice is kept
 * once, so the rates and their derivatives share their work.
 */
final class Tape {
    private final List<Term> terms = new ArrayList<>();
    private final Map<Term, Integer> places = new HashMap<>();
    private final int zero = number(0);
    private final int one = number(1);

    /** For a variable or a parameter {@code left} is its index; for a term with one operand, so is {@code right}. */
    record Term(Operation operation, int left, int right, double number) {}

    int size() {
        return terms.size();
    }

    Term get(int place) {
        return terms.get(place);
    }

    int number(double value) {
        return add(new Term(NUMBER, 0, 0, value));
    }

    int input(Operation kind, int index) {
        return add(new Term(kind, index, index, 0));
    }

    int apply(Operation operation, int operand) {
        return apply(operation, operand, operand);
    }

    int apply(Operation operation, int a, int b) {
        if (get(a).operation == NUMBER && get(b).operation == NUMBER) {
            return number(operation.apply(get(a).number, get(b).number) + 0.0);
        }
        int simpler =
                switch (operation) {
                    case PLUS -> a == zero ? b : b == zero ? a : -1;
                    case MINUS -> b == zero ? a : a == zero ? apply(NEGATE, b) : -1;
                    case TIMES -> simplerProduct(a, b);
                    case OVER -> a == zero || b == one ? a : -1;
                    case POW -> simplerPower(a, b);
                    default -> -1;
                };
        return simpler >= 0 ? simpler : add(new Term(operation, a, b, 0));
    }

    private int simplerProduct(int a, int b) {
        if (a == zero || b == one) {
            return a;
        }
        return b == zero || a == one ? b : -1;
    }

    private int simplerPower(int base, int exponent) {
        double power = get(exponent).number;
        if (get(exponent).operation != NUMBER || power != Math.rint(power) || power < 0 || power > 8) {
            return -1;
        }
        return power == 0 ? one : times(base, apply(POW, base, number(power - 1)));
    }

    private int add(Term term) {
        return places.computeIfAbsent(term, added -> {
            terms.add(added);
            return terms.size() - 1;
        });
    }

    /** Returns the place of the derivative, with respect to one variable, of each of the first {@code count} terms. */
    int[] derivatives(int variable, int count) {
        int[] slopes = new int[count];
        for (int place = 0; place < count; place++) {
            Term term = get(place);
            if (term.operation.arity == 0) {
                slopes[place] = term.operation == VARIABLE && term.left == variable ? one : zero;
            } else if (slopes[term.left] == zero && slopes[term.right] == zero) {
                slopes[place] = zero;
            } else {
                slopes[place] = derivative(place, slopes[term.left], slopes[term.right]);
            }
        }
        return slopes;
    }

    private int derivative(int self, int da, int db) {
        int a = get(self).left;
        int b = get(self).right;
        return switch (get(self).operation) {
            case PLUS, MINUS, NEGATE -> apply(get(self).operation, da, db);
            case TIMES -> apply(PLUS, times(da, b), times(a, db));
            case OVER -> times(apply(MINUS, da, times(self, db)), apply(OVER, one, b));
            case POW ->
                apply(
                        PLUS,
                        times(da, times(b, apply(POW, a, apply(MINUS, b, one)))),
                        times(db, times(self, apply(LOG, a))));
            case MIN -> either(apply(BELOW, a, b), da, db);
            case MAX -> either(apply(BELOW, b, a), da, db);
            case ABS -> either(apply(BELOW, a, zero), apply(NEGATE, da), da);
            case EXP -> times(da, self);
            case LOG -> apply(OVER, da, a);
            case SQRT -> apply(OVER, da, apply(PLUS, self, self));
            case SIN -> times(da, apply(COS, a));
            case COS -> apply(NEGATE, times(da, apply(SIN, a)));
            case TAN -> times(da, apply(PLUS, one, times(self, self)));
            case TANH -> times(da, apply(MINUS, one, times(self, self)));
            case ATAN -> apply(OVER, da, apply(PLUS, one, times(a, a)));
            case BELOW, NUMBER, VARIABLE, PARAMETER -> zero;
        };
    }

    private int either(int condition, int ifTrue, int ifFalse) {
        return apply(PLUS, times(condition, ifTrue), times(apply(MINUS, one, condition), ifFalse));
    }

    private int times(int a, int b) {
        return apply(TIMES, a, b);
    }
}
