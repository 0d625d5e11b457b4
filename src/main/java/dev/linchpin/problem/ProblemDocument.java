package dev.linchpin.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A refusal in the form of RFC 9457. */
public record ProblemDocument(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long line) {

    static ProblemDocument of(Code code, String detail, @Nullable Long line) {
        String words = code.text().replace('-', ' ');
        String title = Character.toUpperCase(words.charAt(0)) + words.substring(1);
        return new ProblemDocument(
                "urn:linchpin:problem:" + code.text(), title, code.status(), code.text(), detail, line);
    }
}
