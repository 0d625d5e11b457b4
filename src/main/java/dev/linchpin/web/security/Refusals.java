package dev.linchpin.web.security;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Problem documents from the filters, which run before any controller's handler. */
final class Refusals {
    private Refusals() {}

    static void send(HttpServletResponse response, Code code, String detail) throws IOException {
        response.setStatus(code.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (code == Code.UNAUTHENTICATED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(new Problem(code, detail).document()));
    }
}
