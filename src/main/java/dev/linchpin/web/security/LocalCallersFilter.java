package dev.linchpin.web.security;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Without keys, keeps web pages from driving the service through a visitor's browser. A page from elsewhere shows in
 * Origin, and one whose own name was pointed at this machine shows in Host.
 */
final class LocalCallersFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    private final Set<String> allowedHosts;
    private final boolean anyHost;

    LocalCallersFilter(List<String> allowedHosts, boolean anyHost) {
        this.allowedHosts =
                allowedHosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.anyHost = anyHost;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (!anyHost && !allowedHosts.contains(host) && !LOOPBACK.matcher(host).matches()) {
            Refusals.send(
                    response,
                    Code.FORBIDDEN,
                    "This service has no keys, so it does not answer to the host name " + Problem.quote(host)
                            + ". Use localhost, or set keys or linchpin.auth.allowed-hosts.");
        } else if (origin != null && !isOwn(origin, request.getHeader(HttpHeaders.HOST))) {
            Refusals.send(
                    response,
                    Code.FORBIDDEN,
                    "This service has no keys, so it does not answer web pages from " + Problem.quote(origin)
                            + ". Call it from a program, or from its own pages.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isOwn(String origin, @Nullable String host) {
        return host != null
                && (origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host));
    }
}
