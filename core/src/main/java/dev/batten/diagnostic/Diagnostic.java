package dev.batten.diagnostic;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Why a request was refused, or a remark on a result. Programs should go by the code, the indices and the option:
 * those stay, while the wording may improve. Implementations are immutable.
 */
public interface Diagnostic extends Serializable {
    /**
     * Names the kind of fault or remark.
     *
     * @return a stable name in lower case with hyphens, such as {@code unsupported-option}
     */
    String code();

    /**
     * Words it for a Java programmer.
     *
     * @return one line: what is wrong, where, and the remedy
     */
    String message();

    /**
     * Names the points concerned.
     *
     * @return their indices, counted from 0 as the caller gave them; none unless overridden
     */
    default List<Integer> indices() {
        return List.of();
    }

    /**
     * Names the setting that is at fault, or that would be the remedy.
     *
     * @return its name in lower case with hyphens, such as {@code local-slopes} or {@code ends}; none unless overridden
     */
    default Optional<String> option() {
        return Optional.empty();
    }
}
